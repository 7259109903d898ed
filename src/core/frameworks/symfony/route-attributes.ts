import { foldCase } from '../../bytes.js';
import type { Code } from '../../calls/code.js';
import type { Conventions } from '../../calls/conventions.js';
import { Reader } from '../../calls/reader.js';
import { arrayOf, itemsOf, textOf } from '../../calls/values.js';
import { type Attribute, attributesOf, signatureOf } from '../../php/declarations.js';
import { shortName } from '../../php/names.js';
import type { Source } from '../../project/source.js';
import { responses } from '../responses.js';
import { isVerb } from '../route-table.js';
import { nested, type Options, routesOf } from './route-options.js';

// FOSRestBundle has an attribute for each verb.
const ROUTE =
  /^(?:Symfony\\Component\\Routing\\\w+\\Route|FOS\\RestBundle\\Controller\\Annotations\\(?:Route|Get|Post|Put|Patch|Delete))$/;

const REQUIREMENTS = new Map([
  ['DIGITS', '[0-9]+'],
  ['POSITIVE_INT', '[1-9][0-9]*'],
  ['CATCH_ALL', '.+'],
]);
const requirements: Conventions = {
  constantOf: (className, name) =>
    shortName(className) === 'Requirement' ? REQUIREMENTS.get(name) : undefined,
};

/** The routes of the `#[Route]` attributes in a file. One on a class is a prefix, or else the route of `__invoke`. */
export function attributeRoutesIn(source: Source, outer: Options, code: Code) {
  return code.project.containersIn(source).flatMap((container) => {
    const { declared } = container;
    if (!declared || declared.isAbstract) return [];
    const reader = new Reader(code, source, container, {
      conventions: [responses, requirements],
      follows: () => false,
      mostSteps: 100_000,
    });
    const optionsIn = (attributes: Attribute[], owner = container): Options[] =>
      attributes
        .filter(({ name }) => ROUTE.test(name))
        .map((attribute) => {
          const { args, named } = reader.argumentsOf(attribute, owner);
          const verb = shortName(attribute.name);
          const given = [
            ['path', args[0] ?? ''],
            ['name', args[1] ?? ''],
            ['methods', isVerb(verb) ? verb : null],
          ] as const;
          return new Map([...given, ...named]);
        });

    const onClass = optionsIn(attributesOf(source.text, declared));
    const methods = code
      .lineageOf(container)
      .flatMap(({ endpoints }) =>
        endpoints.filter((method) => code.methodOf(container, method.key ?? '') === method),
      );
    const onMethods = methods.flatMap((method) =>
      method.node.type === 'method'
        ? optionsIn(attributesOf(method.container.source.text, method.node), method.container).map(
            (own, index) => ({ method, index, own, prefix: onClass[0] }),
          )
        : [],
    );
    const invoke = code.methodOf(container, '__invoke');
    const all =
      onMethods.length === 0 && invoke
        ? onClass.map((own, index) => ({ method: invoke, index, own, prefix: undefined }))
        : onMethods;

    return all.flatMap(({ method, index, own, prefix }) => {
      const { node, container: declarer } = method;
      // Symfony makes up a name from the class and the method.
      const standard = foldCase(`${container.name}_${method.name ?? ''}`.replaceAll('\\', '_'))
        .replace(/(?:bundle|controller)_/g, '_')
        .replace(/_?action$/, '')
        .replace(/__+/g, '_');
      if (!own.get('name')) own.set('name', index > 0 ? `${standard}_${index}` : standard);
      // The verbs of the class add to those of the method.
      const verbs = [prefix, own]
        .flatMap((each) => itemsOf(each?.get('methods') ?? null))
        .filter((verb) => verb !== null);
      if (verbs.length > 0) own.set('methods', arrayOf(verbs));
      const options = nested(prefix ? nested(outer, prefix) : outer, own);
      const parameters = node.type === 'method' ? signatureOf(declarer.source.text, node).parameters : [];
      return routesOf(
        options,
        textOf(options.get('name')),
        method,
        parameters.filter(({ hasDefault }) => hasDefault).map(({ name }) => name),
      );
    });
  });
}

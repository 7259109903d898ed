import { foldCase } from '../bytes.js';
import type { Graph } from '../links/graph.js';
import { append, groupBy } from '../multimap.js';
import { shortName } from '../php/names.js';
import type { Marker, Scope, Span } from '../php/outline.js';
import { attributeSyntaxOf } from '../php/read-attributes.js';
import type { FileSet } from '../project/file-set.js';
import type { Source } from '../project/source.js';
import { namesLeavingAttributes, writeAttributes } from './attributes.js';
import { namesLeavingChain, writeChain } from './chain.js';
import type { EndpointPlan } from './endpoint-plan.js';
import { FileEditor } from './file-editor.js';
import { Imports } from './imports.js';
import { namesLeavingTags, writeSeeTags } from './see-tags.js';
import { Style } from './style.js';

export interface RewriteContext extends Pick<Graph, 'project' | 'resolver'> {
  committed?: FileSet | undefined;
}

/** The text of a file with its plans applied. */
export function rewrite(
  context: RewriteContext,
  source: Source,
  plans: EndpointPlan[],
  mayEditImports: boolean,
): string {
  const editor = new FileEditor(source, new Style(context.project, source, context.committed));
  const bareNames = bareAttributeNames(context, source);
  const declared = new Set(source.outline.classes.map(({ name }) => foldCase(shortName(name))));
  for (const [scope, inScope] of groupBy(plans, ({ node }) => node.scope)) {
    const leaving = [
      ...inScope.flatMap((plan) => namesLeaving(source.text, plan)),
      ...(bareNames.get(scope) ?? []),
    ];
    const writer = { editor, imports: new Imports(editor, declared, scope, leaving, mayEditImports) };
    for (const plan of inScope) {
      if (plan.node.type === 'pest') writeChain(writer, plan.node, plan);
      else writeAttributes(writer, plan.node, plan);
    }
    // After those, as a tag's spelling may depend on the imports that they add.
    for (const plan of inScope) writeSeeTags(writer, plan.node, plan);
    writer.imports.write();
  }
  return editor.apply();
}

function namesLeaving(text: string, plan: EndpointPlan): Span[] {
  if (plan.replaced.size === 0) return [];
  const { node } = plan;
  return [
    ...namesLeavingTags(text, plan),
    ...(node.type === 'pest'
      ? namesLeavingChain(text, node, plan)
      : namesLeavingAttributes(text, node, plan)),
  ];
}

/** A bare `TestedBy` already means ours, so it does not stand in the way of its own import. */
function bareAttributeNames({ resolver }: RewriteContext, { outline, text }: Source): Map<Scope, Span[]> {
  const isBare = (marker: Marker) =>
    marker.form === 'attribute' &&
    marker.unimportedAs !== undefined &&
    resolver.classes.find(marker.unimportedAs).status !== 'found';
  const names = new Map<Scope, Span[]>();
  for (const method of outline.classes.flatMap(({ methods }) =>
    methods.filter(({ markers }) => markers.some(isBare)),
  )) {
    const syntax = attributeSyntaxOf(text, method);
    for (const { at } of method.markers.filter(isBare)) {
      const name = syntax.get(at)?.name;
      if (name) append(names, method.scope, name);
    }
  }
  return names;
}

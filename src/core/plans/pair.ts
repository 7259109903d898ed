import type { Analysis } from '../repair/analysis.js';
import { endpointOf } from '../links/reference.js';
import { selectedPlaceholders } from '../links/selection.js';
import { type Message, say } from '../message.js';
import { hasWordsBelow, wordsAfterTarget } from '../php/read-see-tags.js';
import type { Endpoint } from '../project/container.js';
import type { Request } from '../request.js';
import { didYouMean } from '../spelling.js';
import { type Change, type ChangeGroup, linkTo } from './change.js';

/** Links every method that carries a placeholder with every test that carries it. */
export function planPair(analysis: Analysis, { path, placeholder: id }: Request): ChangeGroup[] {
  const isTag = analysis.graph.project.settings.style === 'comments';
  return selectedPlaceholders(analysis, path, id)
    .filter(({ obstacle }) => !obstacle)
    .map(({ id: name, uses, methods, tests }) =>
      uses.flatMap(({ endpoint, source, marker }) => {
        const role =
          marker.form === 'see'
            ? (marker.kind ?? 'covers')
            : name.startsWith('@@') && !isTag
              ? 'see'
              : marker.role;
        // Half a sentence is not copied.
        const description =
          marker.form === 'see' && !hasWordsBelow(source.text, marker)
            ? wordsAfterTarget(source.text, marker, undefined)
            : undefined;
        const linkOf = (to: Endpoint) => ({ ...linkTo(to, role), isTag, description });
        const partners = source.side === 'test' ? methods : tests;
        const common = { reason: 'paired', placeholder: name } as const;
        if (isTag && source.side === 'production') return { ...common, endpoint, old: { marker } };
        if (!endpoint.tests)
          return partners.map((to): Change => ({
            ...common,
            endpoint,
            old: { marker },
            next: linkOf(to),
          }));
        const links = endpoint.tests.flatMap((test) =>
          partners.map((to): Change => ({ ...common, endpoint: test, next: linkOf(to) })),
        );
        // A test that has the link already gets no copy of the description.
        const isCopied = links.some(
          ({ endpoint: test, next }) =>
            next?.description &&
            !analysis.graph.references.get(test)?.some((each) => endpointOf(each) === next.to),
        );
        return [{ ...common, endpoint, old: { marker }, dropsDescription: isCopied }, ...links];
      }),
    );
}

/** Why the one placeholder that the request asks for is not there, if it is not. */
export function missingPlaceholder(
  analysis: Analysis,
  { path, placeholder: id }: Request,
): Message | undefined {
  if (id === undefined || selectedPlaceholders(analysis, path, id).length > 0) return undefined;
  if ([...analysis.graph.unreadableFiles.values()].some(({ placeholders }) => placeholders.includes(id)))
    return undefined;
  const others = analysis.placeholders.map((other) => other.id).filter((other) => other !== id);
  const where = path ? say`under ${path}` : say`in the project`;
  return say`Placeholder ${id} is nowhere ${where}.${didYouMean(id, others)}`;
}

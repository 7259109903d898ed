import type { Analysis } from '../links/analysis.js';
import { isPlaceholder } from '../links/graph.js';
import type { Placeholder } from '../links/placeholders.js';
import { InputError } from '../project/input-error.js';
import { type Change, linkTo, placeholderOf, type Unit } from './change.js';
import { didYouMean, type Finding } from './finding.js';
import { plain } from './phrase.js';
import type { Request } from './request.js';
import { selectedPlaceholders } from './selection.js';

/** Links every method that carries a placeholder with every test that carries it. */
export function planPair(analysis: Analysis, { path, placeholder: id }: Request): Unit[] {
  return selectedPlaceholders(analysis, path, id)
    .filter(({ obstacle }) => !obstacle)
    .map(({ id: name, uses, methods, tests }) =>
      uses.flatMap(({ end, source, marker }) => {
        const role = name.startsWith('@@') ? 'see' : marker.role;
        const partners = source.side === 'test' ? methods : tests;
        return partners.map((to): Change => ({
          reason: 'paired',
          end,
          old: { marker },
          next: linkTo(to, role),
        }));
      }),
    );
}

export const concernsPairing = ({ placeholders }: Finding, id: string | undefined): boolean =>
  id === undefined ? placeholders.length > 0 : placeholders.includes(id);

/** Whatever keeps a selected placeholder from being paired is an error to `pair`. */
export function asPairSeesIt(finding: Finding, id: string | undefined): Finding {
  const isObstacle = concernsPairing(finding, id) && finding.rule !== 'unresolved-placeholder';
  return isObstacle ? { ...finding, level: 'error' } : finding;
}

export function assertPlaceholderFormat(id: string): void {
  if (isPlaceholder(id)) return;
  throw new InputError(
    `Invalid placeholder format: ${id}. Write @ or @@, a letter, then letters, digits, _ or -.`,
  );
}

export function assertPlaceholderExists(analysis: Analysis, { path, placeholder: id }: Request): void {
  if (id === undefined || selectedPlaceholders(analysis, path, id).length > 0) return;
  if ([...analysis.graph.unreadableFiles.values()].some(({ placeholders }) => placeholders.includes(id)))
    return;
  const others = analysis.placeholders.map((other) => other.id).filter((other) => other !== id);
  const where = path ? `under ${path}` : 'in the project';
  throw new InputError(
    `Placeholder ${id} is nowhere ${where}.${plain(didYouMean(id, others))} "testlink validate" lists those that are left.`,
  );
}

/** The placeholders of a state that these changes resolve. */
export function pairedBy(changes: Change[], { placeholders }: Analysis): Placeholder[] {
  const ids = new Set(changes.map(placeholderOf));
  return placeholders.filter(({ id }) => ids.has(id));
}

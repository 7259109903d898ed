// Words that the console and the Markdown share.
import type { Change } from '../core/commands/change.js';
import type { Finding, Level } from '../core/commands/finding.js';
import { pairedBy } from '../core/commands/pair.js';
import { count, grouped, type Phrase, say } from '../core/commands/phrase.js';
import type { Report } from '../core/commands/report.js';
import type { Request } from '../core/commands/request.js';
import { readable } from '../core/php/bytes.js';
import { ATTRIBUTE_NAMES, callName, shortName } from '../core/php/names.js';
import type { Role, Target } from '../core/php/outline.js';
import { type End, labelOf } from '../core/project/holder.js';
import type { Result } from '../core/run.js';

export const LEVELS: Level[] = ['error', 'warning', 'notice'];

export const atLevel = (findings: Finding[], level: Level): Finding[] =>
  findings.filter((finding) => finding.level === level);

/** By level, and within one, first what needs a person. */
export const worstFirst = (findings: Finding[]): Finding[] =>
  LEVELS.flatMap((level) =>
    atLevel(findings, level).sort((a, b) => Number(!!a.mendedBy) - Number(!!b.mendedBy)),
  );

/** "1 error, 2 warnings", or nothing. */
export function tally(findings: Finding[]): string {
  return LEVELS.map((level) => ({ level, amount: atLevel(findings, level).length }))
    .filter(({ amount }) => amount > 0)
    .map(({ level, amount }) => count(amount, level))
    .join(', ');
}

export const shortLabel = (className: string, member: string | undefined): string =>
  labelOf(shortName(className), member);
export const shortEnd = ({ holder, name }: End): string => shortLabel(holder.name, name);

export function share({ linkedMethods, publicMethods }: Report): string {
  // Rounded down, so that 100% means all.
  const percent = publicMethods ? ` (${Math.floor((linkedMethods * 100) / publicMethods)}%)` : '';
  return `${grouped(linkedMethods)} of ${count(publicMethods, 'public method')} linked to a test${percent}`;
}

/** A marker in short form, as a list of changes shows it. */
function markerText(end: End, role: Role, { className, member }: Target, nameOf = shortName): string {
  const name = nameOf(className);
  if (role === 'see') return `@see ${labelOf(name, member)}`;
  if (end.node.type === 'pest')
    return readable(`${callName(role)}(${name}::class${member === undefined ? '' : `.'::${member}'`})`);
  return readable(
    `#[${ATTRIBUTE_NAMES[role]}(${name}::class${member === undefined ? '' : `, '${member}'`})]`,
  );
}

/** What a change takes away and what it writes. A repaired class is named in full, as that is what changed. */
export function changeTexts({ end, old, next }: Change): {
  was: string | undefined;
  now: string | undefined;
} {
  const isMove = old?.target && next && old.target.member === next.member;
  const nameOf = isMove ? (name: string) => `\\${name}` : shortName;
  const typed =
    old?.marker.form === 'see' && isMove
      ? end.holder.source.text.slice(old.marker.name.start, old.marker.name.end)
      : undefined;
  const value = old?.marker.value;
  return {
    was:
      value?.type === 'placeholder'
        ? value.id
        : old?.target && markerText(end, old.marker.role, old.target, typed ? () => typed : nameOf),
    now: next && markerText(end, next.role, next, nameOf),
  };
}

export function changeLine({ end, old }: Change): number {
  return end.holder.source.lines.position(old?.marker.at ?? end.node.at).line;
}

/** The command that makes the same fix, from the project's root. */
export function localCommand(request: Request): string {
  const quoted = (text: string) => (/^[\w@./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`);
  const flag = (name: string, value: string | undefined) => (value ? ` --${name}=${quoted(value)}` : '');
  const scope = flag('path', request.path) + request.exclude.map((glob) => flag('exclude', glob)).join('');
  const pair = `testlink pair${flag('placeholder', request.placeholder)}${scope}`;
  const options = [
    request.prune && ' --prune --force',
    request.linkOnly && ' --link-only',
    !request.seeTags && ' --no-see',
  ];
  const sync = `testlink sync${options.filter(Boolean).join('')}${scope}`;
  if (request.command === 'fix') return `${pair}; ${sync}`;
  return request.command === 'pair' ? pair : sync;
}

export const missingBaseNote = (why: string): Phrase =>
  say`The base could not be read, so everything counts as changed: ${why}.`;

/** "2 placeholders paired, 3 markers added, 1 pruned". */
export function changeTally({ changes, before }: Result): string {
  const paired = pairedBy(changes, before.analysis).length;
  const others = (['added', 'repaired', 'pruned'] as const)
    .map((reason) => ({ reason, amount: changes.filter((change) => change.reason === reason).length }))
    .filter(({ amount }) => amount > 0)
    .map(({ reason, amount }, index) => `${index ? grouped(amount) : count(amount, 'marker')} ${reason}`);
  return [...(paired > 0 ? [`${count(paired, 'placeholder')} paired`] : []), ...others].join(', ');
}

// A report's methods by folder and file, and the words for their statuses.
import { count, withSeparators } from '../core/message.js';
import { groupBy } from '../core/multimap.js';
import type { ReportedMethod } from '../core/result/result.js';
import { percentOf } from './wording.js';

export type MethodStatus = ReportedMethod['status'];

/** A folder or, without entries, a file. */
export interface Entry {
  path: string;
  entries: Entry[];
  methods: ReportedMethod[];
}

export const MEANINGS: Record<MethodStatus, string> = {
  linked: 'A test has a link to it, whether (covers) or (links)',
  direct: 'A test calls it, or sends a request or command that reaches it',
  indirect: 'A test reaches it through other code',
  executed: 'The coverage report says that it ran',
  none: 'No test was found',
};

const STATUSES = Object.keys(MEANINGS) as MethodStatus[];

/** The deepest folder or file that holds all the methods. */
export function treeOf(methods: ReportedMethod[], depth = 0): Entry {
  const partsOf = ({ method }: ReportedMethod) => method.file.split('/');
  const groups = groupBy(methods, (method) => partsOf(method)[depth]);
  const path = methods[0] ? partsOf(methods[0]).slice(0, depth).join('/') : '';
  if (groups.has(undefined)) return { path, entries: [], methods };
  const entries = Array.from(groups.values(), (group) => treeOf(group, depth + 1));
  entries.sort((a, b) => Number(a.entries.length === 0) - Number(b.entries.length === 0));
  return entries[0] && entries.length === 1 ? entries[0] : { path, entries, methods };
}

/** What is in a folder. One with most of the methods, as `app` beside `database`, gives way to what is in it. */
export const overviewOf = (folder: Entry, total = folder.methods.length): Entry[] =>
  folder.entries.flatMap((entry) =>
    entry.methods.length > total / 2 && entry.entries[0]?.entries[0] ? overviewOf(entry, total) : entry,
  );

export const entryLabel = ({ path, entries }: Entry): string => (entries.length > 0 ? `${path}/` : path);

export const countOf = (methods: ReportedMethod[], wanted: MethodStatus): number =>
  methods.filter(({ status }) => status === wanted).length;

/** A coverage report puts `executed` in the place of `indirect`, so each is shown only if it occurs. */
export const statusesIn = (methods: ReportedMethod[]): MethodStatus[] =>
  STATUSES.filter(
    (status) => (status !== 'indirect' && status !== 'executed') || countOf(methods, status) > 0,
  );

export function testedShare(methods: ReportedMethod[]): string {
  const found = methods.length - countOf(methods, 'none');
  return `A test was found for ${withSeparators(found)} of ${count(methods.length, 'public method')}${percentOf(found, methods.length)}`;
}

/** They differ without colour too. */
export const SHADES: Record<MethodStatus, string> = {
  linked: '█',
  direct: '▓',
  indirect: '▒',
  executed: '▚',
  none: '.',
};
const BAR_WIDTH = 20;

/** Each status that occurs has a cell, so that one gap among many methods still shows. */
export function barOf(methods: ReportedMethod[]): { status: MethodStatus; cells: string }[] {
  const present = STATUSES.filter((status) => countOf(methods, status) > 0);
  const cellsFor = (amount: number) => Math.round((amount * (BAR_WIDTH - present.length)) / methods.length);
  let sum = 0;
  return present.map((status) => {
    const before = cellsFor(sum);
    sum += countOf(methods, status);
    return { status, cells: SHADES[status].repeat(1 + cellsFor(sum) - before) };
  });
}

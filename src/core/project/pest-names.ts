// The ways to spell a Pest test's name: the one that we write, and those that we also read.
import { type Bytes, decodeForDisplay } from '../bytes.js';
import { groupBy } from '../multimap.js';
import type { PestTest } from '../php/outline.js';

const SEPARATOR = ' > ';
const ARROW = ' \xe2\x86\x92 ';

const plain = (path: string[]): string => path.join(SEPARATOR);

/** A name as we write it, less its `describe` names. */
export const descriptionIn = (name: string, path: string[]): string =>
  name.slice(plain([...path.slice(0, -1), '']).length);

/** Each text that could be the description in a name, as a description may hold the separator too. */
export function possibleDescriptions(name: string): string[] {
  const starts = Array.from(name.matchAll(/(?= > )/g), ({ index }) => index + SEPARATOR.length);
  return [0, ...starts].map((start) => name.slice(start));
}

function withIt(path: string[], isIt: boolean): string[] {
  return isIt ? [...path.slice(0, -1), `it ${path.at(-1) ?? ''}`] : path;
}

/** The name that we write for each test of a file: without `it `, unless that would be ambiguous. */
export function writtenNames(tests: PestTest[]): (string | undefined)[] {
  const names = tests.map(({ path }) => path && plain(path));
  if (new Set(names).size === names.length) return names;
  const counts = new Map<string | undefined, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return tests.map(({ path, isIt }, index) =>
    path && counts.get(names[index]) !== 1 ? plain(withIt(path, isIt)) : names[index],
  );
}

/** The other exact spellings, in the order in which they are tried. Only the last drops the `describe` names. */
const SPELLINGS: ((path: string[], full: string[]) => string[])[] = [
  (_, full) => [plain(full)],
  (path, full) =>
    [path, full].map((parts) =>
      parts.map((part, i) => (i < parts.length - 1 ? `\`${part}\`` : part)).join(ARROW),
    ),
  (path, full) => [path.join(' '), full.join(' ')],
  (path, full) => [...path.slice(-1), ...full.slice(-1)],
];

/** A name without case and punctuation, with and without a leading `test` or `it`. */
function looseKeys(name: string): string[] {
  const text = decodeForDisplay(name);
  const bare = text.replace(/^(?:[Tt]est|TEST|[Ii]t|IT)(?![a-z\d])/, '');
  return [text, bare]
    .map((form) => form.toLowerCase().replace(/[^\p{L}\p{N}\p{M}\p{So}]+/gu, ''))
    .filter(Boolean);
}

const signsIn = (name: string): string => name.match(/[<>=+]|(?<!\w)-(?=\d)/g)?.join('') ?? '';

/** What a name keeps when a formatter changes its case or its separators. */
export const looseKeysWithSigns = (name: Bytes): string[] =>
  looseKeys(name).map((key) => key + signsIn(name));

/** As "total < 0" does from "total > 0". A name in the form of a method's has no way to show them. */
export function differsInSigns(spelling: string, path: string[]): boolean {
  const forms = [plain(path), path.join(' '), path.at(-1) ?? ''];
  return /\W/.test(spelling) && !forms.map(signsIn).includes(signsIn(spelling));
}

/** Finds a file's tests by name. More than one result means that the name is ambiguous. */
export class PestNames<Test extends { name: string | undefined }> {
  private readonly written: Map<string, Test[]>;
  private cachedSpellings: Map<string, Test[]>[] | undefined;
  private cachedLoose: Map<string, Test[]>[] | undefined;
  private cachedLengths: number[] | undefined;

  constructor(
    private readonly tests: Test[],
    private readonly nodes: PestTest[],
  ) {
    this.written = groupBy(
      tests.filter(({ name }) => name !== undefined),
      ({ name }) => name ?? '',
    );
  }

  exact(name: string): Test[] {
    return this.written.get(name) ?? this.spellings.find((tier) => tier.has(name))?.get(name) ?? [];
  }

  /** Whether it is an exact name with all of the test's `describe` names. */
  isFullName(name: string): boolean {
    return this.written.has(name) || this.spellings.slice(0, -1).some((tier) => tier.has(name));
  }

  loose(name: string): Test[] {
    this.cachedLoose ??= [
      this.index((path, full) => [path, full].flatMap((parts) => looseKeys(parts.join(' ')))),
      this.index((path) => looseKeys(path.at(-1) ?? '')),
    ];
    const keys = looseKeys(name);
    for (const tier of this.cachedLoose) {
      const found = new Set(keys.flatMap((key) => tier.get(key) ?? []));
      if (found.size > 0) return [...found];
    }
    return [];
  }

  /** The longest exact name that the text begins with. */
  longestPrefix(text: string): string | undefined {
    this.cachedLengths ??= [
      ...new Set(
        [this.written, ...this.spellings].flatMap((tier) => Array.from(tier.keys(), (key) => key.length)),
      ),
    ].sort((a, b) => b - a);
    const length = this.cachedLengths.find(
      (n) => endsName(text, n) && this.exact(text.slice(0, n)).length > 0,
    );
    return length ? text.slice(0, length) : undefined;
  }

  private get spellings(): Map<string, Test[]>[] {
    return (this.cachedSpellings ??= SPELLINGS.map((spell) => this.index(spell)));
  }

  private index(keysOf: (path: string[], full: string[]) => string[]): Map<string, Test[]> {
    const index = new Map<string, Test[]>();
    this.tests.forEach((test, position) => {
      const node = this.nodes[position];
      for (const key of node?.path ? keysOf(node.path, withIt(node.path, node.isIt)) : []) {
        const found = index.get(key);
        if (!found) index.set(key, [test]);
        else if (found.at(-1) !== test) found.push(test);
      }
    });
    return index;
  }
}

/** Whether a name can end after `length` bytes of a `@see` tag's text, the rest being a description. */
export function endsName(text: string, length: number): boolean {
  if (length >= text.length) return length === text.length;
  return /^(?:[ \t](?!> )|\(\)|[.,;:](?:[ \t]|$))/.test(text.slice(length, length + 3));
}

import { type Bytes, fold, readable, type Text } from '../php/bytes.js';
import { shortName } from '../php/names.js';
import type { ClassLike, Method, PestTest } from '../php/outline.js';
import type { Layout } from './layout.js';
import { writtenNames } from './pest-names.js';
import type { Source } from './source.js';

/** What a link names before the `::`: a class, or a Pest file. */
export interface Holder {
  name: Bytes;
  /** In lower case, the names that we write for it, or once wrote. */
  keys: Bytes[];
  /** Other spellings of a Pest file's class. They count only where no class or file has that name. */
  otherKeys?: Bytes[];
  source: Source;
  /** Undefined for a Pest file. */
  declared: ClassLike | undefined;
  ends: End[];
}

/** A method or a Pest test: one end of a link. */
export interface End {
  holder: Holder;
  /** Undefined for a test whose name is computed. */
  name: Bytes | undefined;
  node: Method | PestTest;
}

export function holdersIn(source: Source, layout: Layout): Holder[] {
  const { classes, tests, hasUnknownTests, unlinkableTests } = source.outline;
  const holders = classes.map((declared) => {
    const holder: Holder = { name: declared.name, keys: [fold(declared.name)], source, declared, ends: [] };
    holder.ends = declared.methods.map((node) => ({ holder, name: node.name, node }));
    return holder;
  });
  const mayInheritTests = hasUnknownTests || source.outline.bindings.some(({ folders }) => !folders);
  if (tests.length + unlinkableTests.length === 0 && !(mayInheritTests && source.side === 'test'))
    return holders;

  const { name, formerName, aliases } = layout.pestClassOf(source.path);
  const isClassFile = holders.some((holder) => fold(shortName(holder.name)) === fold(shortName(name)));
  if (tests.length === 0 && isClassFile) return holders;
  const keys = [name, formerName].map(fold);
  // Pest's own name for the class begins with P\.
  const otherKeys = [...aliases, `P\\${name}`].map(fold);
  const suite: Holder = { name, keys, otherKeys, source, declared: undefined, ends: [] };
  const written = writtenNames(tests);
  suite.ends = tests.map((node, index) => ({ holder: suite, name: written[index], node }));
  return [...holders, suite];
}

export function labelOf(className: Bytes, member: Bytes | undefined): Text {
  return readable(member === undefined ? className : `${className}::${member}`);
}

export const endLabel = (end: End): Text => labelOf(end.holder.name, end.name ?? '(computed name)');

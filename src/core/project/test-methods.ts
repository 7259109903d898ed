// Which methods and Pest calls are tests, and which of those ever run.
import { type Bytes, foldCase } from '../bytes.js';
import { attributesOf, tagsOf } from '../php/declarations.js';
import { shortName } from '../php/names.js';
import type { Method, PestTest, Span } from '../php/outline.js';
import { Scanner } from '../php/scanner.js';
import type { Source } from './source.js';

// Any but the `.` that joins strings.
const OPERATOR = /^(?:[=!<>&|?^]|and|or|xor|instanceof)$/;

// PHPUnit acts on these.
const OBEYED_TAG =
  /^(?:test|testWith|dataProvider|depends|requires|before\w*|after\w*|run\w+Process\w*|backup\w+|doesNotPerformAssertions|expectedException\w*)$/;

/** In the order in which they run. WordPress spells them with underscores. */
export const SET_UP_METHODS = ['setupbeforeclass', 'set_up_before_class', 'setup', 'set_up'];

/** Pest's calls that hold code besides the tests. */
export const ROLE_OF_CALL = new Map<Bytes, 'before' | 'after' | 'dataset'>([
  ['beforeeach', 'before'],
  ['aftereach', 'after'],
  ['dataset', 'dataset'],
]);

/** A method or a Pest test, and where it is. */
interface Member {
  container: { source: Source };
  node: Method | PestTest;
}

/** Whether it has PHPUnit's `#[Before]` or `@before`, for the name `before`. */
export function isMarkedAs(text: Bytes, method: Method, foldedName: string): boolean {
  return (
    attributesOf(text, method).some(({ name }) => foldCase(shortName(name)) === foldedName) ||
    tagsOf(text, method).some(({ name }) => foldCase(name) === foldedName)
  );
}

/** The tags of a docblock that change how a test runs. */
export function obeyedTagsOf(text: Bytes, owner: { doc: Span | undefined }): Bytes[] {
  const tags = tagsOf(text, owner).filter(({ name }) => OBEYED_TAG.test(name));
  // The data of `@testWith` goes on over the lines below it.
  const rows =
    owner.doc && tags.some(({ name }) => name === 'testWith')
      ? text.slice(owner.doc.start, owner.doc.end).match(/\[.*\]/g)
      : [];
  return [...tags.map(({ name, text: rest }) => `@${name} ${rest.replace(/[ \t]+$/, '')}`), ...(rows ?? [])];
}

/** Whether a tag in the text has PHPUnit run that method first. */
export const dependsByTag = (text: Bytes, method: Bytes): boolean =>
  !!text.match(/@(?:dataProvider|depends)\b.*/g)?.some((tag) => tag.split(/[\s:()]/).includes(method));

export const isTestMethod = (source: Source, method: Method): boolean =>
  method.isPublic &&
  !!method.body &&
  (method.name.startsWith('test') || isMarkedAs(source.text, method, 'test'));

/** Whether PHPUnit or Pest takes it for a test. A link may also stand on another method of test code, such as a helper. */
export const isRunnableTest = ({ container, node }: Member): boolean =>
  node.type === 'pest' || isTestMethod(container.source, node);

/** Whether PHPUnit or a base class runs it before or after each test. */
export const isHookMethod = ({ container, node }: Member): boolean =>
  node.type === 'method' &&
  (/^(?:set_?up|tear_?down|createApplication)/i.test(node.name) ||
    ['before', 'after'].some((name) => isMarkedAs(container.source.text, node, name)));

/** Whether it is still to do, or is skipped on every machine. */
export function neverRuns({ container: { source }, node }: Member): boolean {
  const { text, outline } = source;
  if (node.body && isAlwaysSkipped(text, node.body)) return true;
  if (node.type === 'method') return false;
  const groups = outline.calls.filter(
    ({ name, start, end }) => name === 'describe' && start < node.start && node.end < end,
  );
  const isBare = !node.body && node.end === node.headEnd;
  return isBare || [node, ...groups].some(({ headEnd, end }) => chainSkips(text, { start: headEnd, end }));
}

/** `->todo()`, or a `->skip()` that has a reason at most, and no condition. */
function chainSkips(text: Bytes, chain: Span): boolean {
  const scanner = new Scanner(text, chain);
  while (!scanner.is('end')) {
    const name = scanner.word();
    if (name === 'todo') return true;
    scanner.skip();
    if (name === 'skip' && scanner.is('(') && !hasCondition(text, scanner.take())) return true;
  }
  return false;
}

/** Whether the arguments of `skip()` begin with anything but `true` or a reason, which may be joined from parts. */
function hasCondition(text: Bytes, { start, end }: Span): boolean {
  const scanner = new Scanner(text, { start: start + 1, end: end - 1 });
  const tokens: string[] = [];
  while (!scanner.is('end') && !scanner.is(',')) {
    tokens.push(scanner.word() || scanner.kind);
    scanner.skip();
  }
  // A message that is passed by name may have a condition after it.
  if (tokens[0] === 'message' && tokens[1] === ':')
    return text.slice(start, end).includes('conditionOrMessage');
  const value = tokens[1] === ':' ? tokens.slice(2) : tokens;
  const isReason = value.includes('string') && !value.some((token) => OPERATOR.test(token));
  return !isReason && value.length > 0 && value.join() !== 'true';
}

/** A `markTestSkipped()` or `markTestIncomplete()` that no condition and no `return` can get around. */
function isAlwaysSkipped(text: Bytes, body: Span): boolean {
  if (!text.slice(body.start, body.end).includes('markTest')) return false;
  const scanner = new Scanner(text, body);
  while (!scanner.is('end') && !scanner.accept('{')) scanner.skip();
  for (let statement = ''; !scanner.is('end') && !scanner.is('}');) {
    const isEnd = scanner.is(';') || scanner.is('{');
    const { start, end } = scanner.take();
    statement += text.slice(start, end);
    if (/^(?:\$this->|self::|static::)markTest(?:Skipped|Incomplete)$/.test(statement)) return true;
    if (isEnd && /\breturn\b/.test(statement)) return false;
    if (isEnd) statement = '';
  }
  return false;
}

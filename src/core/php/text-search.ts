// What a plain search of a file can tell: enough to decide whether to read it, and to know what may
// be in one that cannot be read. Each search errs towards "yes".
import { foldCase } from '../bytes.js';
import { intern } from './intern.js';
import { IDENTIFIER } from './names.js';
import { Scanner } from './scanner.js';

const MARKER_WORD = /testedby|links|@see/i;
const ATTRIBUTE = /TestingAttributes\\|[[,]\s{0,200}(?:TestedBy|LinksAndCovers|Links)\s{0,200}\(/i;
const CALL = /->\s{0,200}links(?:AndCovers)?\s{0,200}\(\s{0,200}[^\s)]/i;
const PLACEHOLDER = /(?:["']|@see[ \t]+)(@@?[A-Za-z][\w-]*)(?=["']|\s|$)/g;
const PLACEHOLDER_TAG = /@see[ \t]+@[A-Za-z]/;
const LINK_TAG = /@see[ \t]+[\w\\\x80-\xff]+::[\w\x80-\xff]+\(\)/;
// The name is only looked at, so that "class class Cart" in prose and code does not hide Cart.
const DECLARATION = new RegExp(
  String.raw`\b(?:class|interface|trait|enum|(namespace))(?=(?:\s|/\*(?:(?!\*/)[^]){0,200}\*/|(?://|#).{0,200}[\r\n]){1,20}?\s{0,200}(${IDENTIFIER}))`,
  'gi',
);

const FUNCTION_OR_CONSTANT =
  /\b(?:function\s{1,20}&?|const\s{1,20}|define\(\s{0,20}['"](?:[\w\\]{0,200}\\)?)([\w\x80-\xff]+)/g;

export const mayHoldMarker = (text: string): boolean => MARKER_WORD.test(text);

export const seemsToHoldLink = (text: string, isTest: boolean): boolean =>
  ATTRIBUTE.test(text) || (isTest && CALL.test(text));

export const seemsToHoldLinkTag = (text: string, isTest: boolean): boolean =>
  PLACEHOLDER_TAG.test(text) || (isTest && LINK_TAG.test(text));

export function placeholdersIn(text: string): string[] {
  return [...new Set(Array.from(text.matchAll(PLACEHOLDER), ([, id = '']) => id))];
}

/** In lower case, the short names of the classes that the text may declare, and the first words of its namespaces. */
export function declaredNamesIn(text: string): { classes: Set<string>; namespaces: Set<string> } {
  const names = { classes: new Set<string>(), namespaces: new Set<string>() };
  for (const { 1: isNamespace, 2: name = '' } of matchesIn(text, DECLARATION))
    (isNamespace ? names.namespaces : names.classes).add(intern(foldCase(name)));
  return names;
}

/** The folded short names of the classes that a readable file declares, function bodies included. */
export function declaredNamesInCode(text: string): Set<string> {
  const names = new Set<string>();
  for (const scanner = Scanner.ofFile(text); !scanner.is('end') && scanner.word() !== '__halt_compiler';) {
    const isKeyword = ['class', 'interface', 'trait', 'enum'].includes(scanner.word()) && !scanner.isMember();
    scanner.next();
    if (isKeyword && scanner.is('name')) names.add(foldCase(scanner.source()));
  }
  return names;
}

export function functionsAndConstantsIn(text: string): string[] {
  return Array.from(text.matchAll(FUNCTION_OR_CONSTANT), ([, name = '']) => name);
}

/** UTF-16 and UTF-32 put NUL bytes between the letters, which PHP cannot run. */
export function isWideEncoding(text: string): boolean {
  return text.slice(0, 4).includes('\0');
}

/** `matchAll` copies the pattern each time, which takes longer than to search a method. */
export function matchesIn(text: string, pattern: RegExp): RegExpExecArray[] {
  const matches = [];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) matches.push(match);
  return matches;
}

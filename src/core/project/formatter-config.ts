// Finds the configuration of Pint or PHP-CS-Fixer, and reads its rules. It is never run.
import type { Bytes } from '../bytes.js';
import { InputError } from '../input-error.js';
import { Scanner } from '../php/scanner.js';
import { UnreadablePhp } from '../php/skip.js';
import { unquote } from '../php/strings.js';
import { isJsonMap, joinPath, objectIn, packageOf, parseJson, readConfiguration } from './composer.js';
import { configurationFolders, type FileSet, FIXER_FILES } from './file-set.js';

/** PHP-CS-Fixer's rules and rule sets, in the order written. Each has `true`, `false` or its options. */
export type FixerRules = Record<string, unknown>;

export interface ConfigFault {
  path: string;
  at: number;
  why: string;
}

export interface FormatterConfig {
  /** Pint's preset. Undefined for PHP-CS-Fixer. */
  preset?: string;
  rules: FixerRules;
  fault?: ConfigFault | undefined;
}

/** That of the project's root, or else of the nearest folder above it that has one. */
export function formatterConfigOf(files: FileSet): FormatterConfig {
  for (const folder of configurationFolders(files.prefix)) {
    const pint = readObject(files, `${folder}pint.json`);
    const manifest = readObject(files, `${folder}composer.json`)?.value ?? {};
    if (pint || packageOf('', manifest).requires.includes('laravel/pint'))
      return pintConfig(files, folder, pint ?? { value: {} });
    // One that git ignores is somebody's own, and CI would not see it.
    for (const path of FIXER_FILES.map((name) => folder + name).filter((name) => !files.hides(name))) {
      const text = readText(files, path);
      if (text !== undefined) return fixerConfig(path, text);
    }
  }
  return { rules: {} };
}

interface JsonFile {
  value: Record<string, unknown>;
  fault?: ConfigFault;
}

/** A file that cannot be opened is the formatter's to report. */
function readText(files: FileSet, path: string): Bytes | undefined {
  try {
    return readConfiguration(files, path);
  } catch (error) {
    if (error instanceof InputError) return '';
    throw error;
  }
}

function readObject(files: FileSet, path: string): JsonFile | undefined {
  const text = readText(files, path);
  if (text === undefined) return undefined;
  const parsed = parseJson(text);
  if ('why' in parsed) return { value: {}, fault: { path, ...parsed } };
  if (isJsonMap(parsed.value)) return { value: objectIn(parsed.value) };
  return { value: {}, fault: { path, at: 0, why: 'it must hold a JSON object' } };
}

function pintConfig(files: FileSet, folder: string, { value: own, fault }: JsonFile): FormatterConfig {
  const parent = typeof own.extend === 'string' ? readObject(files, joinPath(folder, own.extend)) : undefined;
  const { preset, rules } = merged(parent?.value ?? {}, own);
  return {
    preset: typeof preset === 'string' ? preset : 'laravel',
    rules: objectIn(rules),
    fault: fault ?? parent?.fault,
  };
}

/** Pint merges a file with the one that it extends down to a rule's options. */
function merged(parent: Record<string, unknown>, own: Record<string, unknown>): Record<string, unknown> {
  const entries = Object.entries(own).map(([key, value]): [string, unknown] => [
    key,
    isJsonMap(value) ? merged(objectIn(parent[key]), objectIn(value)) : value,
  ]);
  return { ...parent, ...Object.fromEntries(entries) };
}

/** The rules may be in a variable or a call, so each `'name' => value` or `['name'] = value` counts. */
function fixerConfig(path: string, text: Bytes): FormatterConfig {
  const rules: FixerRules = {};
  try {
    for (const scanner = Scanner.ofFile(text); !scanner.is('end');) {
      const name = scanner.is('string') ? unquote(scanner.source()) : undefined;
      scanner.next();
      if (name === undefined) continue;
      const hasValue = scanner.accept(']') ? scanner.accept('=') : acceptArrow(scanner);
      // With a scanner of its own, as the value may hold the rules.
      if (hasValue) rules[name] = readValue(new Scanner(text, { start: scanner.start, end: text.length }));
    }
    return { rules };
  } catch (error) {
    if (!(error instanceof UnreadablePhp)) throw error;
    return { rules, fault: { path, at: error.at, why: error.message } };
  }
}

const acceptArrow = (scanner: Scanner): boolean => scanner.accept('=') && scanner.accept('>');

/** A literal, as JSON would have it. What only PHP could work out counts as `true`. */
function readValue(scanner: Scanner): unknown {
  const [word, source] = [scanner.word(), scanner.source()];
  if (scanner.accept('string')) return unquote(source);
  if (scanner.accept('[')) return readArray(scanner, ']');
  scanner.skip();
  return word === 'array' && scanner.accept('(') ? readArray(scanner, ')') : word !== 'false';
}

function readArray(scanner: Scanner, close: string): unknown {
  const [list, options]: [unknown[], Record<string, unknown>] = [[], {}];
  while (!scanner.accept(close)) {
    const first = readValue(scanner);
    if (acceptArrow(scanner)) options[String(first)] = readValue(scanner);
    else list.push(first);
    while (!scanner.accept(',') && !scanner.is(close)) scanner.skip();
  }
  return Object.keys(options).length > 0 ? options : list;
}

import { posix } from 'node:path';
import type { ParseError } from 'jsonc-parser';
import load from '../libraries.cjs';
import { type Bytes, decodeForDisplay, foldCase, utf8Bytes } from '../bytes.js';
import { InputError, messageOf } from '../input-error.js';
import { Lines } from '../php/lines.js';
import type { FileSet } from './file-set.js';

/** Classes that begin with `prefix` lie under `folder`. */
export interface Mapping {
  prefix: string;
  folder: string;
  isPsr0: boolean;
}

export interface Autoload {
  mappings: Mapping[];
  /** Every file and folder that it names, class maps included. */
  paths: string[];
  /** Those of `classmap` and `files` alone. */
  classmap: string[];
}

export interface Package {
  name: string | undefined;
  folder: string;
  vendorFolder: string;
  autoload: Autoload;
  autoloadDev: Autoload;
  /** The names of the packages that it requires. */
  requires: string[];
  /** Those of them that only development needs. */
  devRequires: string[];
}

type JsonObject = Record<string, unknown>;

const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
/** PHP writes an empty object as []. */
export const isJsonMap = (value: unknown): boolean =>
  value === undefined || isObject(value) || JSON.stringify(value) === '[]';
export const objectIn = (value: unknown): JsonObject => (isObject(value) ? value : {});
const stringsIn = (value: unknown): string[] => [value].flat().filter((item) => typeof item === 'string');

export function joinPath(folder: string, path: string): string {
  const joined = posix.join(folder, path.replaceAll('\\', '/')).replace(/\/$/, '');
  return joined === '.' ? '' : joined;
}

export function packageOf(folder: string, manifest: JsonObject): Package {
  return {
    name: stringsIn(manifest.name)[0],
    folder,
    vendorFolder: joinPath(folder, stringsIn(objectIn(manifest.config)['vendor-dir'])[0] ?? 'vendor'),
    autoload: autoloadOf(folder, manifest.autoload),
    autoloadDev: autoloadOf(folder, manifest['autoload-dev']),
    devRequires: Object.keys(objectIn(manifest['require-dev'])),
    requires: Object.keys({ ...objectIn(manifest.require), ...objectIn(manifest['require-dev']) }),
  };
}

export function autoloadOf(folder: string, section: unknown): Autoload {
  const rules = objectIn(section);
  const mappings = ['psr-4', 'psr-0'].flatMap((standard) =>
    Object.entries(objectIn(rules[standard])).flatMap(([prefix, folders]) =>
      stringsIn(folders).map((path) => {
        const isPsr0 = standard === 'psr-0';
        const name = utf8Bytes(prefix).replace(/^\\/, '');
        const closed = isPsr0 || !name || name.endsWith('\\') ? name : `${name}\\`;
        return { prefix: closed, folder: joinPath(folder, path), isPsr0 };
      }),
    ),
  );
  const others = [...stringsIn(rules.classmap), ...stringsIn(rules.files)].map((path) =>
    joinPath(folder, path),
  );
  return { mappings, paths: [...mappings.map((mapping) => mapping.folder), ...others], classmap: others };
}

/** Where Composer's autoloader would look for a class. */
export function pathsFor(className: string, mappings: Mapping[]): string[] {
  const folded = foldCase(className);
  return mappings
    .filter(({ prefix }) => folded.startsWith(foldCase(prefix)))
    .map(({ prefix, folder, isPsr0 }) => {
      const rest = isPsr0 ? className.replace(/_(?=[^\\]*$)/g, '\\') : className.slice(prefix.length);
      return joinPath(folder, `${decodeForDisplay(rest)}.php`);
    });
}

/** A file's bytes without a byte-order mark or old Mac line ends, or undefined if there is no such file. */
export function readConfiguration(files: FileSet, path: string): Bytes | undefined {
  try {
    const bytes = files.read(path)?.replace(/^\xef\xbb\xbf/, '');
    // In UTF-16 that byte may be half of any character.
    return bytes?.includes('\0') ? bytes : bytes?.replace(/\r(?!\n)/g, '\n');
  } catch (error) {
    throw new InputError(`${path} cannot be read: ${messageOf(error)}. Check its permissions.`);
  }
}

export function parseJson(bytes: Bytes): { value: unknown } | { at: number; why: string } {
  try {
    return { value: JSON.parse(decodeForDisplay(bytes)) };
  } catch {
    // JSON.parse does not say where on every version of Node.
    const { parse, printParseErrorCode } = load.jsoncParser();
    const errors: ParseError[] = [];
    parse(bytes, errors, { disallowComments: true });
    const why = errors[0] ? printParseErrorCode(errors[0].error).replace(/\B[A-Z]/g, ' $&') : 'syntax error';
    return { at: errors[0]?.offset ?? 0, why: why.toLowerCase() };
  }
}

/** Undefined if there is no such file. Throws an `InputError` that names the line if it is broken. */
export function readJson(files: FileSet, path: string): unknown {
  const bytes = readConfiguration(files, path);
  if (bytes === undefined) return undefined;
  const parsed = parseJson(bytes);
  if ('value' in parsed) return parsed.value;
  const { line, column } = new Lines(bytes).position(parsed.at);
  throw new InputError(
    `${path}:${line}:${column} is not valid JSON (${parsed.why}). Fix it, and check it with "composer validate".`,
  );
}

export function readPackage(files: FileSet, folder: string): Package {
  const path = joinPath(folder, 'composer.json');
  const manifest = readJson(files, path) ?? {};
  const invalid = (key: string, shape: string): InputError => {
    const text = files.read(path) ?? '';
    const { line } = new Lines(text).position(text.indexOf(`"${key}"`));
    return new InputError(
      `${path}:${line} is not valid: ${shape}. Fix it, and check it with "composer validate".`,
    );
  };
  if (!isObject(manifest)) throw invalid('', 'it must hold a JSON object');

  for (const key of ['autoload', 'autoload-dev']) {
    if (!isJsonMap(manifest[key])) throw invalid(key, `"${key}" must be an object`);
    const psr4 = objectIn(manifest[key])['psr-4'];
    if (
      !isJsonMap(psr4) ||
      Object.values(objectIn(psr4))
        .flat()
        .some((value) => typeof value !== 'string')
    ) {
      throw invalid(key, `"${key}.psr-4" must map namespaces to folders`);
    }
  }
  return packageOf(folder, manifest);
}

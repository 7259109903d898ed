import { Buffer } from 'node:buffer';
import type { XmlElement } from '@rgrove/parse-xml';
import load from '../libraries.cjs';
import { type Bytes, decodeForDisplay, type Text } from '../bytes.js';
import { InputError } from '../input-error.js';
import { joinPath, readConfiguration } from './composer.js';
import { fileNameOf, type FileSet, folderOf, pathMatcher } from './file-set.js';

/** In the order in which PHPUnit looks for them. */
export const PHPUNIT_FILES = ['phpunit.xml', 'phpunit.dist.xml', 'phpunit.xml.dist'];

export interface Suite {
  has: (path: string) => boolean;
  /** It lies in one of the suite's folders, whatever its name. */
  looksAt: (path: string) => boolean;
}

/** The `<testsuite>` elements of one configuration file. */
export function readSuites(files: FileSet, configPath: string): Suite[] {
  const root = readXml(files, configPath);
  const suites = [root, ...childrenOf(root, 'testsuites')].flatMap((parent) =>
    childrenOf(parent, 'testsuite'),
  );
  const matcherOf = ({ text }: XmlElement) => pathMatcher(joinPath(folderOf(configPath), text.trim()));
  return suites.map((suite) => {
    const excluded = childrenOf(suite, 'exclude').map(matcherOf);
    const named = childrenOf(suite, 'file').map(matcherOf);
    const folders = childrenOf(suite, 'directory').map((directory) => {
      const { prefix = '', suffix = 'Test.php' } = directory.attributes;
      const isInside = matcherOf(directory);
      const takes = (path: string) =>
        path.endsWith(suffix) && fileNameOf(path).startsWith(prefix) && isInside(path);
      return { isInside, takes };
    });
    const included = [...named, ...folders.map(({ takes }) => takes)];
    return {
      has: (path) => included.some((matches) => matches(path)) && !excluded.some((matches) => matches(path)),
      looksAt: (path) => folders.some(({ isInside }) => isInside(path)),
    };
  });
}

function childrenOf(parent: XmlElement | null, name: string): XmlElement[] {
  return (parent?.children ?? []).filter(
    (child): child is XmlElement => child instanceof load.xmlParser().XmlElement && child.name === name,
  );
}

/** XML may be UTF-16, as PowerShell saves it. A byte-order mark or the first `<` shows that, and the byte order. */
function decodeXml(bytes: Bytes): Text {
  const beginsWith = (...starts: string[]) => starts.some((start) => bytes.startsWith(start));
  const isBigEndian = beginsWith('\xfe\xff', '\0<');
  if (!isBigEndian && !beginsWith('\xff\xfe', '<\0')) return decodeForDisplay(bytes);
  const units = Buffer.from(bytes.slice(0, bytes.length - (bytes.length % 2)), 'latin1');
  return (isBigEndian ? units.swap16() : units).toString('utf16le').replace(/^\uFEFF/, '');
}

function readXml(files: FileSet, path: string): XmlElement | null {
  const text = decodeXml(readConfiguration(files, path) ?? '').trimEnd();
  if (!text) return null;
  const { parseXml, XmlError } = load.xmlParser();
  try {
    return parseXml(text, { ignoreUndefinedEntities: true }).root;
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    const why = error.message.replace(/ \(line [^]*/, '').toLowerCase();
    throw new InputError(
      `${path}:${error.line}:${error.column} is not valid XML (${why}). Fix it: it says which files are tests.`,
    );
  }
}

import type { XmlElement } from '@rgrove/parse-xml';
import load from '../libraries.cjs';
import { decodeForDisplay } from '../bytes.js';
import { InputError } from '../input-error.js';
import { joinPath, readConfiguration } from './composer.js';
import { fileNameOf, type FileSet, folderOf, pathMatcher } from './file-set.js';

/** In the order in which PHPUnit looks for them. */
export const PHPUNIT_FILES = ['phpunit.xml', 'phpunit.dist.xml', 'phpunit.xml.dist'];

/** Whether a path is a test by the `<testsuite>` elements of one configuration file. */
export function readSuites(files: FileSet, configPath: string): (path: string) => boolean {
  const root = readXml(files, configPath);
  const suites = [root, ...childrenOf(root, 'testsuites')].flatMap((parent) =>
    childrenOf(parent, 'testsuite'),
  );
  const matcherOf = ({ text }: XmlElement) => pathMatcher(joinPath(folderOf(configPath), text.trim()));
  const tests = suites.map((suite) => {
    const excluded = childrenOf(suite, 'exclude').map(matcherOf);
    const named = childrenOf(suite, 'file').map(matcherOf);
    const folders = childrenOf(suite, 'directory').map((directory) => {
      const { prefix = '', suffix = 'Test.php' } = directory.attributes;
      const isInside = matcherOf(directory);
      return (path: string) => path.endsWith(suffix) && fileNameOf(path).startsWith(prefix) && isInside(path);
    });
    const included = [...named, ...folders];
    return (path: string) =>
      included.some((matches) => matches(path)) && !excluded.some((matches) => matches(path));
  });
  return (path) => tests.some((matches) => matches(path));
}

function childrenOf(parent: XmlElement | null, name: string): XmlElement[] {
  return (parent?.children ?? []).filter(
    (child): child is XmlElement => child instanceof load.xmlParser().XmlElement && child.name === name,
  );
}

function readXml(files: FileSet, path: string): XmlElement | null {
  const text = readConfiguration(files, path)?.trimEnd();
  if (!text) return null;
  const { parseXml, XmlError } = load.xmlParser();
  try {
    return parseXml(decodeForDisplay(text), { ignoreUndefinedEntities: true }).root;
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    const why = error.message.replace(/ \(line [^]*/, '').toLowerCase();
    throw new InputError(
      `${path}:${error.line}:${error.column} is not valid XML (${why}). Fix it: it says which files are tests.`,
    );
  }
}

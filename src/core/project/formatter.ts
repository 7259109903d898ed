// What the project's code formatter does to the things that we write. Its configuration is read, never run.
import { joinPath, objectIn, type Package, readConfiguration, readJson } from './composer.js';
import type { FileSet } from './file-set.js';

export interface Formatter {
  /** It turns `@see \Tests\CartTest::adds` into `@see CartTest::adds` and imports the class, as Pint does since 1.28. */
  importsTags: boolean;
  /** It shortens a tag whose class needs no new import, as Symfony's style does. */
  shortensTags: boolean;
  /** It does the same in code. */
  shortensNames: boolean;
  /** Symfony's style writes `\Exception` without importing it, and ends a docblock's summary with a full stop. */
  isSymfonyStyle: boolean;
  putsConstImportsFirst: boolean;
  /** Undefined if it has no rule for that. */
  spacesAroundDot: boolean | undefined;
}

const NO_FORMATTER: Formatter = {
  importsTags: false,
  shortensTags: false,
  shortensNames: false,
  isSymfonyStyle: false,
  putsConstImportsFirst: false,
  spacesAroundDot: undefined,
};
const SPACES_AROUND_DOT: Record<string, boolean> = { laravel: false, symfony: false, per: true };

export const formatterOf = (files: FileSet, root: Package): Formatter =>
  root.requires.includes('laravel/pint') ? pint(files) : phpCsFixer(files);

function pint(files: FileSet): Formatter {
  const own = readOrEmpty(files, 'pint.json');
  const parent = typeof own.extend === 'string' ? readOrEmpty(files, joinPath('', own.extend)) : {};
  const named = own.preset ?? parent.preset;
  const preset = typeof named === 'string' ? named : 'laravel';
  const rules = { ...objectIn(parent.rules), ...objectIn(own.rules) };
  // A rule in pint.json replaces the preset's, with all of its options.
  const rule =
    rules.fully_qualified_strict_types ??
    (preset === 'laravel' ? { import_symbols: true } : preset === 'symfony');
  const { import_symbols: importsSymbols, phpdoc_tags: tags } = objectIn(rule);
  const shortensTags = rule !== false && (!Array.isArray(tags) || tags.includes('see'));
  const { spacing } = objectIn(rules.concat_space);
  return {
    importsTags: shortensTags && importsSymbols === true,
    shortensTags,
    shortensNames: rule !== false,
    isSymfonyStyle: preset === 'symfony',
    putsConstImportsFirst: preset === 'laravel',
    spacesAroundDot: spacing === undefined ? SPACES_AROUND_DOT[preset] : spacing === 'one',
  };
}

/** A broken pint.json is Pint's to report. */
function readOrEmpty(files: FileSet, path: string): Record<string, unknown> {
  try {
    return objectIn(readJson(files, path));
  } catch {
    return {};
  }
}

function phpCsFixer(files: FileSet): Formatter {
  const path = ['.php-cs-fixer.php', '.php-cs-fixer.dist.php'].find((name) => files.paths.includes(name));
  const config = path && readConfiguration(files, path)?.replace(/^\s*(?:\/\/|#).*/gm, '');
  if (!config) return NO_FORMATTER;
  const valueOf = (rule: string) =>
    new RegExp(String.raw`['"]${rule}['"]\s*=>\s*(\w+|\[[^\]]*\])`).exec(config)?.[1];
  const isSymfonyStyle = valueOf('@(?:Symfony|PhpCsFixer)') === 'true';
  const rule = valueOf('fully_qualified_strict_types');
  const shortensNames = rule === undefined ? isSymfonyStyle : rule !== 'false';
  const shortensTags = shortensNames && (!rule?.includes('phpdoc_tags') || /['"]see['"]/.test(rule));
  const spacing = /['"](one|none)['"]/.exec(valueOf('concat_space') ?? '')?.[1];
  const byPreset = isSymfonyStyle ? false : valueOf(String.raw`@(?:PER[\w.-]*|auto)`) === 'true' || undefined;
  return {
    ...NO_FORMATTER,
    importsTags: shortensTags && /import_symbols['"]\s*=>\s*true/.test(rule ?? ''),
    shortensTags,
    shortensNames,
    isSymfonyStyle,
    spacesAroundDot: spacing ? spacing === 'one' : byPreset,
  };
}

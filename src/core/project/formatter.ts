// What the project's code formatter does to the things that we write.
import { objectIn } from './composer.js';
import type { FileSet } from './file-set.js';
import { type ConfigFault, type FixerRules, formatterConfigOf } from './formatter-config.js';

export interface Formatter {
  /** It turns `@see \Tests\CartTest::adds` into `@see CartTest::adds` and imports the class, as Pint does since 1.28. */
  importsTags: boolean;
  /** It shortens a tag whose class needs no new import, as Symfony's style does. */
  shortensTags: boolean;
  /** It does the same in code. */
  shortensNames: boolean;
  /** It turns a docblock above a Pest test into a plain comment, if its only tag is `@see`. */
  demotesDocblocks: boolean;
  /** Symfony's style writes `\Exception` without importing it, and ends a docblock's summary with a full stop. */
  isSymfonyStyle: boolean;
  putsConstImportsFirst: boolean;
  /** It sorts the imports of classes, functions and constants as one list. */
  mixesImports: boolean;
  /** These two are undefined if it has no rule for them. */
  sortsImportsByLength: boolean | undefined;
  spacesAroundDot: boolean | undefined;
  /** What kept its configuration from being read. */
  fault: ConfigFault | undefined;
}

// What the rule sets of PHP-CS-Fixer 3.95 and Pint's presets have of the rules that matter here.
const CLASSES_FIRST = ['class', 'function', 'const'];
const PSR12 = { ordered_imports: { sort_algorithm: 'none', imports_order: CLASSES_FIRST } };
const PER = { ...PSR12, concat_space: { spacing: 'one' } };
const SYMFONY = {
  '@Symfony': true,
  concat_space: true,
  fully_qualified_strict_types: true,
  ordered_imports: { imports_order: CLASSES_FIRST },
  phpdoc_to_comment: true,
};
const RULE_SETS: [name: RegExp, rules: FixerRules][] = [
  [/^@(?:PSR12|PER-CS1[.x]0)$/, PSR12],
  [/^@(?:PER[\w.-]*|auto)$/, PER],
  [/^@Symfony$/, SYMFONY],
  [/^@PhpCsFixer$/, { ...SYMFONY, fully_qualified_strict_types: { import_symbols: true } }],
];
const PINT_PRESETS: Record<string, FixerRules> = {
  laravel: {
    concat_space: true,
    fully_qualified_strict_types: { import_symbols: true },
    ordered_imports: { imports_order: ['const', 'class', 'function'] },
    phpdoc_to_comment: false,
  },
  per: { '@PER-CS': true },
  psr12: { '@PSR12': true },
  symfony: { '@Symfony': true },
};

export function formatterOf(files: FileSet): Formatter {
  const { preset = '', rules: own, fault } = formatterConfigOf(files);
  const rules = expanded({ ...PINT_PRESETS[preset], ...own });
  const optionsOf = (rule: string) => (rules[rule] ? objectIn(rules[rule]) : undefined);
  const names = optionsOf('fully_qualified_strict_types');
  const comments = optionsOf('phpdoc_to_comment');
  const imports = optionsOf('ordered_imports');
  const dots = optionsOf('concat_space');

  const shortensTags = names !== undefined && (listIn(names.phpdoc_tags)?.includes('see') ?? true);
  const keptTags = listIn(comments?.ignored_tags)?.map((tag) => tag.toLowerCase()) ?? [];
  const sorting = imports?.sort_algorithm === 'none' ? undefined : imports;
  const groups = listIn(imports?.imports_order);
  return {
    importsTags: shortensTags && names.import_symbols === true,
    shortensTags,
    shortensNames: names !== undefined,
    demotesDocblocks: comments !== undefined && !keptTags.includes('see'),
    isSymfonyStyle: rules['@Symfony'] === true,
    putsConstImportsFirst: groups !== undefined && groups.indexOf('const') < groups.indexOf('class'),
    mixesImports: sorting !== undefined && !groups,
    sortsImportsByLength: sorting && sorting.sort_algorithm === 'length',
    spacesAroundDot: dots && dots.spacing === 'one',
    fault,
  };
}

const listIn = (value: unknown): string[] | undefined =>
  Array.isArray(value) ? value.map(String) : undefined;

/** Each set becomes its rules. What comes later replaces a rule with all of its options. */
function expanded(rules: FixerRules): FixerRules {
  return Object.fromEntries(
    Object.entries(rules).flatMap(([name, value]): [string, unknown][] => {
      const set = RULE_SETS.find(([pattern]) => pattern.test(name))?.[1];
      return set ? Object.entries(set).map(([rule, options]) => [rule, value && options]) : [[name, value]];
    }),
  );
}

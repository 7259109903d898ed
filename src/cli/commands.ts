// The CLI's commands and options as data, for both the parser and the help.

const flag = (help: string, short?: string) => ({ type: 'boolean', help, ...(short && { short }) }) as const;
const valued = (value: string, help: string) => ({ type: 'string', value, help }) as const;

export const OPTIONS = {
  strict: flag('Fail on warnings too'),
  fix: flag('Repair stale class names and short @see tags'),
  base: valued('REF', 'Compare with the merge base of REF and HEAD'),
  'require-links': flag('Fail on added or changed public methods with no link'),
  'only-new': flag('Leave out the findings that the base has too'),
  placeholder: valued('@NAME', 'Resolve only this placeholder'),
  'link-only': flag('Write links() and #[Links], which claim no coverage'),
  'no-see': flag('Write no @see tags'),
  prune: flag('Remove duplicates, and links to what is provably gone'),
  force: flag('Confirm --prune'),
  files: flag('Print only the test files, one a line'),
  'dry-run': flag('Change no file; with --verbose, print the diff'),
  'no-dry-run': flag('Write the changes (the default)'),
  path: valued('PATH', 'Select what has an end under this file or folder'),
  exclude: valued('GLOB', 'Leave out matching files; may be repeated'),
  json: flag('Print JSON alone'),
  verbose: flag('Print more', 'v'),
  'no-color': flag('Print no colour'),
  help: flag('Show this help', 'h'),
  version: flag('Show the version', 'V'),
};

export type OptionName = keyof typeof OPTIONS;

interface CommandHelp {
  summary: string;
  options: OptionName[];
  examples: string[];
}

export const COMMANDS = {
  validate: {
    summary: 'Check placeholders and links',
    options: ['strict', 'fix', 'base', 'require-links', 'only-new', 'dry-run', 'no-dry-run'],
    examples: ['--strict', '--fix', '--only-new --require-links --base=origin/main'],
  },
  pair: {
    summary: 'Turn placeholders into two-way links',
    options: ['placeholder', 'dry-run', 'no-dry-run'],
    examples: ['--dry-run --verbose', '--placeholder=@checkout', '--path=src/Billing'],
  },
  sync: {
    summary: 'Write the missing side of each link, and repair names',
    options: ['link-only', 'no-see', 'prune', 'force', 'dry-run', 'no-dry-run'],
    examples: ['--dry-run', '--no-see', '--prune --force'],
  },
  report: {
    summary: 'Show each method with its linked tests',
    options: [],
    examples: ['--verbose', '--json'],
  },
  impact: {
    summary: 'List the changed methods and their linked tests',
    options: ['base', 'files'],
    examples: ['--base=origin/main', '--base=origin/main --files | xargs -r vendor/bin/pest'],
  },
} satisfies Record<string, CommandHelp>;

export type CommandName = keyof typeof COMMANDS;

export function optionsOf(command: CommandName): OptionName[] {
  return [...COMMANDS[command].options, 'path', 'exclude', 'json', 'verbose', 'no-color', 'help'];
}

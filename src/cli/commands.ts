import type { Command } from '../core/request.js';
import { type Option, OPTION_LIST, type OptionName } from '../options/options.js';

export const COMMANDS: Record<Command, { summary: string; examples: string[] }> = {
  validate: {
    summary: 'Check placeholders and links',
    examples: ['--strict', '--staged', '--fix', '--only-new --require-links --base=origin/main'],
  },
  pair: {
    summary: 'Turn placeholders into links',
    examples: ['--dry-run --verbose', '--placeholder=@checkout', '--path=src/Billing'],
  },
  sync: {
    summary: 'Write the missing side of each link, and follow renames and moves',
    examples: ['--dry-run', '--no-see', '--prune --force'],
  },
  fix: {
    summary: 'Pair, then sync, as one change',
    examples: ['--strict', '--discover --base=origin/main', '--prune --force'],
  },
  discover: {
    summary: 'Link existing tests to the methods that they are for',
    examples: ['--dry-run --verbose', '--path=app/Jobs', '--base=origin/main'],
  },
  report: {
    summary: 'Show which methods have tests, by folder',
    examples: ['--path=app/Models', '--linked-only', '--format=html > tests.html'],
  },
  impact: {
    summary: 'List the changed methods and the tests to run for them',
    examples: ['--base=origin/main', '--base=origin/main --files', '--base=origin/main --linked-only'],
  },
  convert: {
    summary: 'Rewrite all links in the other style, or remove them',
    examples: ['--to=comments --dry-run', '--to=attributes --no-see', '--to=none --force'],
  },
};

/** It is no run over the project, so it shares no option with the commands above. */
export const LSP = { name: 'lsp', summary: 'Serve links to an editor, as a language server' } as const;

export interface Flag {
  /** Without its dashes. */
  flag: string;
  name: OptionName;
  option: Option;
  isOff: boolean;
}

/** The flags of one command, or of all. */
export function flagsOf(command?: Command): Flag[] {
  return OPTION_LIST.filter(
    ([, { commands }]) => commands && (!command || commands.includes(command)),
  ).flatMap(([name, option]) => [
    { flag: option.flag ?? name, name, option, isOff: false },
    ...(option.off ? [{ flag: option.off.flag, name, option, isOff: true }] : []),
  ]);
}

import type { Command } from '../core/request.js';
import { COMMANDS, type Flag, flagsOf, LSP } from './commands.js';

const row = (name: string, text: string): string => `  ${name.padEnd(22)}${text}`;

function optionRow({ flag, option, isOff }: Flag): string {
  const tail = option.value ? `=${option.value}` : option.short ? `, -${option.short}` : '';
  const help = isOff && option.off ? option.off.help : option.help;
  return row(`--${flag}${tail}`, option.type === 'list' ? `${help}; may be repeated` : help);
}

const lspHelp = (): string[] => [
  'Usage: testlink lsp [--stdio]',
  '',
  `${LSP.summary}.`,
  'The editor starts it, and talks to it over standard input and output.',
  '',
  'Options:',
  row('--stdio', 'Changes nothing; some editors always pass it'),
];

export function helpText(command: Command | 'lsp' | undefined): string {
  if (command === LSP.name) return `${lspHelp().join('\n')}\n`;
  const lines = command
    ? [
        `Usage: testlink ${command} [options]`,
        '',
        `${COMMANDS[command].summary}.`,
        '',
        'Options:',
        ...flagsOf(command).map(optionRow),
        '',
        'Examples:',
        ...COMMANDS[command].examples.map((example) => `  testlink ${command} ${example}`),
      ]
    : [
        'Usage: testlink <command> [options]',
        '',
        'Keeps PHP methods and their Pest or PHPUnit tests linked.',
        '',
        'Commands:',
        ...Object.entries(COMMANDS).map(([name, { summary }]) => row(name, summary)),
        row(LSP.name, LSP.summary),
        '',
        'Options:',
        row('--help, -h', "Show this help, or after a command, that command's"),
        row('--version, -V', 'Show the version'),
        '',
        'Examples:',
        '  Link the tests that a project has already:',
        '  testlink discover',
        '',
        "  Mark a method #[TestedBy('@add')] and its test ->linksAndCovers('@add'),",
        '  or in the comments style both with /** @see @add */, then:',
        '  testlink pair',
        '  testlink validate --strict',
      ];
  return `${lines.join('\n')}\n`;
}

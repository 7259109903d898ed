import { type CommandName, COMMANDS, type OptionName, OPTIONS, optionsOf } from './commands.js';

const row = (name: string, text: string): string => `  ${name.padEnd(22)}${text}`;

function optionRow(name: OptionName): string {
  const option = OPTIONS[name];
  const tail = option.type === 'string' ? `=${option.value}` : option.short ? `, -${option.short}` : '';
  return row(`--${name}${tail}`, option.help);
}

export function helpText(command: CommandName | undefined): string {
  const lines = command
    ? [
        `Usage: testlink ${command} [options]`,
        '',
        `${COMMANDS[command].summary}.`,
        '',
        'Options:',
        ...optionsOf(command).map(optionRow),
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
        '',
        'Options:',
        row('--help, -h', "Show this help, or after a command, that command's"),
        optionRow('version'),
        '',
        'Examples:',
        "  Mark a method #[TestedBy('@add')] and its test ->linksAndCovers('@add'), then:",
        '  testlink pair',
        '  testlink validate --strict',
      ];
  return `${lines.join('\n')}\n`;
}

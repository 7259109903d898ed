import { parseArgs } from 'node:util';
import { InputError } from '../core/input-error.js';
import { plainText } from '../core/message.js';
import type { Command, Request } from '../core/request.js';
import { didYouMean } from '../core/spelling.js';
import type { OptionValues } from '../options/options.js';
import { choiceOf, toRequest } from '../options/to-request.js';
import { COMMANDS, flagsOf, LSP } from './commands.js';

export interface Invocation {
  request: Omit<Request, 'path'>;
  values: OptionValues;
}

export type CommandLine =
  | { type: 'version' }
  | { type: 'lsp' }
  | { type: 'help'; command: Command | 'lsp' | undefined }
  | ({ type: 'run' } & Invocation);

interface FlagToken {
  name: string;
  rawName: string;
  value?: string | undefined;
  inlineValue?: boolean | undefined;
}

const FORMAT_COMMANDS: Partial<Record<string, Command>> = {
  sarif: 'validate',
  gitlab: 'validate',
  html: 'report',
};

const isCommand = (name: string): name is Command => Object.hasOwn(COMMANDS, name);

export function readCommandLine(args: string[]): CommandLine {
  const options = Object.fromEntries(
    flagsOf().map(({ flag, option: { type, short } }) => [
      flag,
      { type: type === 'boolean' ? type : 'string', ...(short && { short }) } as const,
    ]),
  );
  // Not strict, so that the errors are ours: they name the option and what to do.
  const { tokens, positionals } = parseArgs({
    args,
    options,
    strict: false,
    tokens: true,
    allowPositionals: true,
  });
  const given = tokens.filter((token) => token.kind === 'option');

  const [command, extra] = positionals[0] === 'help' ? positionals.slice(1) : positionals;
  if (command !== undefined && command !== LSP.name && !isCommand(command)) {
    const names = [...Object.keys(COMMANDS), LSP.name];
    throw new InputError(
      `Unknown command: ${command}.${plainText(didYouMean(command, names))} The commands are ${names.join(', ')}.`,
    );
  }
  if (args.length === 0 || positionals[0] === 'help' || given.some(({ name }) => name === 'help'))
    return { type: 'help', command };
  if (args.length === 1 && (args[0] === '--version' || args[0] === '-V')) return { type: 'version' };
  if (command === LSP.name) return lspOf(args);
  const values = valuesOf(given, command);
  if (command === undefined) throw new InputError('No command was given. See "testlink --help".');
  if (extra !== undefined) {
    const option =
      extra.startsWith('@') && (command === 'pair' || command === 'fix') ? 'placeholder' : 'path';
    throw new InputError(`Unexpected argument: ${extra}. To select it, write --${option}=${extra}.`);
  }

  const request = toRequest(command, values, (name) => `--${name}`);
  const comparing = (['require-links', 'require-tests', 'only-new'] as const).find((name) => values[name]);
  const needsBase = command === 'impact' ? command : comparing && `--${comparing}`;
  if (needsBase && values.base === undefined)
    throw new InputError(
      `${needsBase} needs something to compare with. Add --base, as in --base=origin/main.`,
    );
  if (values.staged && values.fix)
    throw new InputError('--staged only checks. Run --fix without it, and stage what that changes.');
  if (values.files && values.json) throw new InputError('--files and --json are two formats. Choose one.');
  if (values.json && (values.format ?? 'json') !== 'json')
    throw new InputError('--format and --json are two formats. Choose one.');
  const owner = values.format && FORMAT_COMMANDS[values.format];
  if (owner && owner !== command)
    throw new InputError(
      `Only ${owner} has --format=${values.format ?? ''}. See "testlink ${command} --help".`,
    );
  if (values.format === 'html' && request.linkedOnly)
    throw new InputError('The HTML page shows every status. Leave out --linked-only.');
  return { type: 'run', request, values };
}

function lspOf(args: string[]): CommandLine {
  // Editors add these to any server's command. The server's library reads the second.
  const other = args.find((arg) => !/^(?:lsp|--stdio|--clientProcessId=\d+)$/.test(arg));
  if (other !== undefined) throw new InputError(`Unexpected argument: ${other}. See "testlink lsp --help".`);
  return { type: 'lsp' };
}

function valuesOf(tokens: FlagToken[], command: Command | undefined): OptionValues {
  const flags = flagsOf(command);
  const values: Record<string, boolean | string | string[]> = {};
  for (const { name: typed, rawName, value, inlineValue } of tokens) {
    const known = flags.find(({ flag }) => flag === typed);
    if (!known) {
      const hint = plainText(
        didYouMean(
          rawName,
          flags.map(({ flag }) => `--${flag}`),
        ),
      );
      throw new InputError(
        `Unknown option: ${rawName}.${hint} See "testlink ${command ? `${command} ` : ''}--help".`,
      );
    }
    const { name, option, isOff } = known;
    const earlier = values[name];
    if (option.type === 'boolean') {
      if (value !== undefined)
        throw new InputError(`${rawName} takes no value. Give it alone, or leave it out.`);
      values[name] = !isOff;
    } else if (!value || (!inlineValue && value.startsWith('-'))) {
      throw new InputError(`${rawName} needs a value, as in ${rawName}=${option.value ?? ''}.`);
    } else if (option.type === 'list') values[name] = [...(Array.isArray(earlier) ? earlier : []), value];
    else if (earlier !== undefined)
      throw new InputError(`${rawName} takes one value. Run the command once for each.`);
    else values[name] = option.choices ? choiceOf(rawName, value, option.choices) : value;
  }
  return values;
}

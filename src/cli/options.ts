import { parseArgs } from 'node:util';
import { didYouMean } from '../core/commands/finding.js';
import { assertPlaceholderFormat } from '../core/commands/pair.js';
import { plain } from '../core/commands/phrase.js';
import type { Request } from '../core/commands/request.js';
import { InputError } from '../core/project/input-error.js';
import { type CommandName, COMMANDS, type OptionName, OPTIONS, optionsOf } from './commands.js';

export interface Settings {
  request: Omit<Request, 'path'>;
  path: string | undefined;
  base: string | undefined;
  format: 'console' | 'json' | 'files';
  verbose: boolean;
  color: boolean;
  dryRun: boolean;
}

export type Invocation =
  { type: 'version' } | { type: 'help'; command: CommandName | undefined } | ({ type: 'run' } & Settings);

const isCommand = (name: string): name is CommandName => Object.hasOwn(COMMANDS, name);

export function readInvocation(args: string[]): Invocation {
  // Not strict, so that the errors are ours: they name the option and what to do.
  const { tokens, positionals } = parseArgs({
    args,
    options: OPTIONS,
    strict: false,
    tokens: true,
    allowPositionals: true,
  });
  const given = tokens.filter((token) => token.kind === 'option');
  const has = (name: OptionName) => given.some((token) => token.name === name);
  const valuesOf = (name: OptionName) =>
    given.filter((token) => token.name === name).map(({ value = '' }) => value);

  const wantsHelp = has('help') || positionals[0] === 'help';
  const [command, extra] = positionals[0] === 'help' ? positionals.slice(1) : positionals;
  if (command === 'fix')
    throw new InputError('Unknown command: fix. That is a mode of the action; here, run pair and then sync.');
  if (command !== undefined && !isCommand(command)) {
    const names = Object.keys(COMMANDS);
    throw new InputError(
      `Unknown command: ${command}.${plain(didYouMean(command, names))} The commands are ${names.join(', ')}.`,
    );
  }
  if (wantsHelp || args.length === 0) return { type: 'help', command };
  if (has('version') && args.length === 1) return { type: 'version' };
  for (const token of given) checkOption(token, command);
  if (command === undefined) throw new InputError('No command was given. See "testlink --help".');
  if (extra !== undefined) {
    const option = command === 'pair' && extra.startsWith('@') ? 'placeholder' : 'path';
    throw new InputError(`Unexpected argument: ${extra}. To select it, write --${option}=${extra}.`);
  }

  const only = (name: OptionName) => {
    const [value, second] = valuesOf(name);
    if (second !== undefined)
      throw new InputError(`--${name} takes one value. Run the command once for each.`);
    return value;
  };
  const [placeholder, base] = [only('placeholder'), only('base')];
  if (placeholder !== undefined) assertPlaceholderFormat(placeholder);
  if (has('prune') && !has('force')) {
    throw new InputError(
      '--prune removes links, so it needs --force. To see what it would remove, add --force --dry-run.',
    );
  }
  const needsBase =
    command === 'impact'
      ? command
      : (['require-links', 'only-new'] as const).filter(has).map((name) => `--${name}`)[0];
  if (needsBase && base === undefined)
    throw new InputError(
      `${needsBase} needs something to compare with. Add --base, as in --base=origin/main.`,
    );
  if (has('files') && has('json')) throw new InputError('--files and --json are two formats. Choose one.');

  return {
    type: 'run',
    request: {
      command,
      exclude: valuesOf('exclude'),
      placeholder,
      strict: has('strict'),
      repair: has('fix'),
      prune: has('prune'),
      linkOnly: has('link-only'),
      seeTags: !has('no-see'),
      requireLinks: has('require-links'),
      onlyNew: has('only-new'),
    },
    path: only('path'),
    base,
    format: has('json') ? 'json' : has('files') ? 'files' : 'console',
    verbose: has('verbose'),
    color: !has('no-color'),
    dryRun: given.findLast(({ name }) => name.endsWith('dry-run'))?.name === 'dry-run',
  };
}

function checkOption(
  token: { name: string; rawName: string; value?: string | undefined; inlineValue?: boolean | undefined },
  command?: CommandName,
): void {
  const { name, rawName, value, inlineValue } = token;
  const known = command ? optionsOf(command) : (Object.keys(OPTIONS) as OptionName[]);
  const option = known.find((candidate) => candidate === name);
  if (!option) {
    const hint = plain(
      didYouMean(
        rawName,
        known.map((candidate) => `--${candidate}`),
      ),
    );
    throw new InputError(
      `Unknown option: ${rawName}.${hint} See "testlink ${command ? `${command} ` : ''}--help".`,
    );
  }
  if (OPTIONS[option].type === 'boolean') {
    if (value !== undefined)
      throw new InputError(`${rawName} takes no value. Give it alone, or leave it out.`);
  } else if (!value || (!inlineValue && value.startsWith('-'))) {
    throw new InputError(`${rawName} needs a value, as in ${rawName}=${OPTIONS[option].value}.`);
  }
}

import { getInput } from '@actions/core';
import { assertPlaceholderFormat } from '../core/commands/pair.js';
import type { Request } from '../core/commands/request.js';
import { InputError } from '../core/project/input-error.js';

const MODES = ['validate', 'pair', 'sync', 'fix', 'report'] as const;
const DELIVERIES = ['auto', 'commit', 'pull-request', 'suggest', 'none'] as const;

export type Deliver = (typeof DELIVERIES)[number];

export interface Inputs {
  request: Omit<Request, 'path'>;
  path: string | undefined;
  workingDirectory: string;
  dryRun: boolean;
  deliver: Deliver;
  token: string;
  pushToken: string;
  checkName: string;
  commitMessage: string;
  branch: string | undefined;
  labels: string[];
}

const COMMIT_MESSAGES = {
  pair: 'Pair test link placeholders',
  sync: 'Sync test links',
  fix: 'Pair and sync test links',
};
// What `git check-ref-format` refuses.
const BAD_BRANCH =
  /[\p{Cc} ~^:?*[\\]|\.\.|@\{|\/\/|^[/-]|[/.]$|(?:^|\/)\.|\.lock(?:\/|$)|^@$|^refs\/|^HEAD$/u;

const optional = (name: string): string | undefined => getInput(name) || undefined;
const list = (name: string, separator: RegExp): string[] =>
  getInput(name)
    .split(separator)
    .map((item) => item.trim())
    .filter(Boolean);

function oneOf<Value extends string>(name: string, values: readonly Value[], fallback: Value): Value {
  const given = optional(name) ?? fallback;
  const value = values.find((candidate) => candidate === given.toLowerCase());
  if (value) return value;
  throw new InputError(`The input "${name}" is "${given}". Use one of: ${values.join(', ')}.`);
}

const flag = (name: string, fallback = false): boolean =>
  oneOf(name, ['true', 'false'], `${fallback}`) === 'true';

/** Checks every input before anything is done. */
export function readInputs(): Inputs {
  const mode = oneOf('mode', MODES, 'validate');
  const [prune, force] = [flag('prune'), flag('force')];
  if (prune && !force) {
    throw new InputError(
      '"prune: true" removes links, so it needs "force: true". To see what it would remove, add "dry-run: true" too.',
    );
  }
  const placeholder = optional('placeholder');
  if (placeholder !== undefined) assertPlaceholderFormat(placeholder);
  const branch = optional('branch');
  if (branch !== undefined && BAD_BRANCH.test(branch)) {
    throw new InputError(
      `The input "branch" is "${branch}", which git does not take for a branch. Use a name such as testlink/weekly.`,
    );
  }

  const token = getInput('token');
  return {
    request: {
      command: mode,
      exclude: list('exclude', /\n/),
      placeholder: mode === 'pair' || mode === 'fix' ? placeholder : undefined,
      strict: flag('strict'),
      repair: false,
      prune,
      linkOnly: flag('link-only'),
      seeTags: flag('see-tags', true),
      requireLinks: flag('require-links'),
      onlyNew: flag('only-new'),
    },
    path: optional('path'),
    workingDirectory: optional('working-directory') ?? '.',
    dryRun: flag('dry-run'),
    deliver: oneOf('deliver', DELIVERIES, 'auto'),
    token,
    pushToken: optional('push-token') ?? token,
    checkName: optional('check-name') ?? `TestLink (${mode})`,
    commitMessage:
      optional('commit-message') ?? (mode === 'validate' || mode === 'report' ? '' : COMMIT_MESSAGES[mode]),
    branch,
    labels: list('labels', /[,\n]/),
  };
}

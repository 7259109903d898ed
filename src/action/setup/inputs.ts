import { getBooleanInput, getInput, getMultilineInput } from '@actions/core';
import { InputError } from '../../core/input-error.js';
import type { Request } from '../../core/request.js';
import { type DELIVERIES, type Option, OPTION_LIST, type OptionValues } from '../../options/options.js';
import { choiceOf, toRequest } from '../../options/to-request.js';

export type Deliver = (typeof DELIVERIES)[number];

export interface Inputs {
  request: Omit<Request, 'path'>;
  path: string | undefined;
  workingDirectory: string;
  deliver: Deliver;
  comment: boolean;
  token: string;
  pushToken: string | undefined;
  checkName: string | undefined;
  commitMessage: string | undefined;
  branch: string | undefined;
  labels: string[];
}

// What `git check-ref-format` refuses.
const BAD_BRANCH =
  /[\p{Cc} ~^:?*[\\]|\.\.|@\{|\/\/|^[/-]|[/.]$|(?:^|\/)\.|\.lock(?:\/|$)|^@$|^refs\/|^HEAD$/u;

/** Checks every input before anything is done. */
export function readInputs(): Inputs {
  const given = OPTION_LIST.filter(([name, { isInput }]) => isInput && getInput(name) !== '');
  const values: OptionValues = Object.fromEntries(
    given.map(([name, option]) => [name, valueOf(name, option)]),
  );
  const { mode = 'validate', branch } = values;
  if (branch !== undefined && BAD_BRANCH.test(branch)) {
    throw new InputError(
      `The input "branch" is "${branch}", which git does not take for a branch. Use a name such as testlink/weekly.`,
    );
  }
  return {
    request: toRequest(mode, values, (name) => `"${name}: true"`),
    path: values.path,
    workingDirectory: values['working-directory'] ?? '.',
    deliver: values.deliver ?? 'auto',
    comment: values.comment ?? false,
    token: values.token ?? '',
    pushToken: values['push-token'],
    checkName: values['check-name'],
    commitMessage: values['commit-message'],
    branch,
    labels: (values.labels ?? [])
      .flatMap((line) => line.split(',').map((label) => label.trim()))
      .filter(Boolean),
  };
}

function valueOf(name: string, option: Option): boolean | string | string[] | undefined {
  const label = `The input "${name}"`;
  if (option.type === 'list') return getMultilineInput(name).filter(Boolean);
  if (option.type === 'string')
    return option.choices ? choiceOf(label, getInput(name), option.choices) : getInput(name);
  try {
    return getBooleanInput(name);
  } catch {
    // Its own message speaks of the YAML specification, and does not give the value.
    const choice = choiceOf(label, getInput(name), [
      'true',
      'false',
      ...(option.default === 'auto' ? ['auto'] : []),
    ]);
    return choice === 'auto' ? undefined : choice === 'true';
  }
}

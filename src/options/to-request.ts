import { InputError } from '../core/input-error.js';
import { isPlaceholder } from '../core/links/graph.js';
import type { Command, Request } from '../core/request.js';
import type { OptionName, OptionValues } from './options.js';

/** How the user turns an option on: `--prune`, or `"prune: true"`. */
export type Spelling = (name: OptionName) => string;

/** Checks the options that the CLI and the action share. `path` is added once the project's root is known. */
export function toRequest(command: Command, values: OptionValues, spell: Spelling): Omit<Request, 'path'> {
  const { placeholder, prune = false, to } = values;
  if (placeholder !== undefined && !isPlaceholder(placeholder)) {
    throw new InputError(
      `Invalid placeholder format: ${placeholder}. Write @ or @@, a letter, then letters, digits, _ or -.`,
    );
  }
  if (command === 'convert' && to === undefined)
    throw new InputError('convert needs a style. Add --to=comments, --to=attributes or --to=none.');
  if ((prune || to === 'none') && !values.force) {
    throw new InputError(
      `${prune ? spell('prune') : '--to=none'} removes links, so it needs ${spell('force')}. To see what it would remove, add ${spell('dry-run')} too.`,
    );
  }
  return {
    command,
    exclude: values.exclude ?? [],
    placeholder: command === 'pair' || command === 'fix' ? placeholder : undefined,
    strict: values.strict ?? false,
    repair: values.fix ?? false,
    prune,
    discover: command === 'fix' && (values.discover ?? false),
    baseName: values.base,
    linkOnly: values['link-only'],
    seeTags: values['see-tags'],
    requireLinks: values['require-links'] ?? false,
    requireTests: values['require-tests'] ?? false,
    coverage: values.coverage ?? [],
    linkedOnly: values['linked-only'] ?? false,
    to,
    // The comments style reads the links of both.
    style: command === 'convert' ? 'comments' : values.style,
    onlyNew: values['only-new'] ?? false,
    dryRun: values['dry-run'] ?? false,
  };
}

/** `label` names the option in the error. */
export function choiceOf(label: string, given: string, choices: readonly string[]): string {
  const choice = given.toLowerCase();
  if (choices.includes(choice)) return choice;
  throw new InputError(`${label} is "${given}". Use one of: ${choices.join(', ')}.`);
}

// Every option, once. The CLI's flags and help, the action's inputs and the checks of both come from here.
import { STYLES } from '../core/project/settings.js';
import type { Command } from '../core/request.js';

export interface Option {
  type: 'boolean' | 'string' | 'list';
  help: string;
  /** The commands that take it as a flag. */
  commands?: readonly Command[];
  /** Whether the action takes it as an input. */
  isInput?: boolean;
  /** As action.yml has it. */
  default?: string;
  choices?: readonly string[];
  /** What the help calls its value. */
  value?: string;
  /** Its flag, if that is not its name. */
  flag?: string;
  /** The flag that turns it off. */
  off?: { flag: string; help: string };
  short?: string;
}

const MODES = ['validate', 'pair', 'sync', 'fix', 'discover', 'report'] as const;
export const DELIVERIES = ['auto', 'commit', 'pull-request', 'suggest', 'none'] as const;

const ALL = ['validate', 'pair', 'sync', 'fix', 'discover', 'report', 'impact', 'convert'] as const;
const SYNCING = ['sync', 'fix'] as const;
const SWITCH = { type: 'boolean', isInput: true, default: 'false' } as const;

const OPTIONS = {
  mode: { type: 'string', isInput: true, default: 'validate', choices: MODES, help: 'The command to run' },
  strict: { ...SWITCH, commands: ['validate', 'fix'], help: 'Fail on warnings too, such as a placeholder' },
  fix: { type: 'boolean', commands: ['validate'], help: 'Repair stale class names and short @see tags' },
  base: {
    type: 'string',
    value: 'REF',
    commands: ['validate', 'sync', 'fix', 'discover', 'impact'],
    help: 'Compare with the merge base of REF and HEAD',
  },
  staged: { type: 'boolean', commands: ['validate'], help: 'Judge what is staged for the next commit' },
  'only-new': { ...SWITCH, commands: ['validate'], help: 'Leave out the findings that the base has too' },
  'require-links': {
    ...SWITCH,
    commands: ['validate'],
    help: 'Fail on each added or changed public method that has no link',
  },
  'require-tests': {
    ...SWITCH,
    commands: ['validate'],
    help: 'Fail on each added or changed public method with no test found',
  },
  coverage: {
    type: 'list',
    value: 'FILE',
    isInput: true,
    commands: ['validate', 'report'],
    help: 'Clover or Cobertura reports that say which methods ran',
  },
  placeholder: {
    type: 'string',
    value: '@NAME',
    isInput: true,
    commands: ['pair', 'fix'],
    help: 'Pair only this placeholder',
  },
  style: {
    type: 'string',
    value: 'STYLE',
    isInput: true,
    choices: STYLES,
    commands: ALL.filter((command) => command !== 'convert'),
    help: 'Links are attributes or comments, whatever composer.json says',
  },
  to: {
    type: 'string',
    value: 'STYLE',
    choices: [...STYLES, 'none'],
    commands: ['convert'],
    help: 'Write comments or attributes, or with none remove all links',
  },
  'link-only': {
    type: 'boolean',
    isInput: true,
    off: { flag: 'no-link-only', help: 'Write linksAndCovers(), whatever composer.json says' },
    commands: [...SYNCING, 'discover', 'convert'],
    help: 'Write links() and #[Links], not linksAndCovers() and #[LinksAndCovers]',
  },
  'see-tags': {
    type: 'boolean',
    isInput: true,
    default: 'auto',
    flag: 'see',
    off: { flag: 'no-see', help: 'Write no @see tags' },
    commands: [...SYNCING, 'convert'],
    help: 'Repeat each link as a @see tag, also where a formatter would rewrite it',
  },
  discover: { ...SWITCH, commands: ['fix'], help: 'Also link the tests that are new since the base' },
  prune: { ...SWITCH, commands: SYNCING, help: 'Remove duplicates, and links to what is provably gone' },
  force: {
    ...SWITCH,
    commands: [...SYNCING, 'convert'],
    help: 'Confirm that links are removed; it never forces a push',
  },
  files: { type: 'boolean', commands: ['impact'], help: 'Print only the test files, one a line' },
  'linked-only': {
    type: 'boolean',
    commands: ['report', 'impact'],
    help: 'Go by links alone, and follow no code',
  },
  'dry-run': {
    ...SWITCH,
    off: { flag: 'no-dry-run', help: 'Undo an earlier --dry-run' },
    commands: ['validate', 'pair', 'sync', 'fix', 'discover', 'convert'],
    help: 'Show the fix, but change nothing',
  },
  'working-directory': {
    type: 'string',
    isInput: true,
    default: '.',
    help: "The project's folder, relative to the workspace",
  },
  path: {
    type: 'string',
    value: 'PATH',
    isInput: true,
    commands: ALL,
    help: 'Only links whose method or test is in this file or folder',
  },
  exclude: {
    type: 'list',
    value: 'GLOB',
    isInput: true,
    commands: ALL,
    help: 'Leave out the files that match these globs',
  },
  deliver: { type: 'string', isInput: true, default: 'auto', choices: DELIVERIES, help: 'Where a fix goes' },
  comment: { ...SWITCH, help: 'Keep one comment on the pull request, if there is something to do' },
  token: {
    type: 'string',
    isInput: true,
    default: '${{ github.token }}',
    help: 'The token for check runs, comments, reviews and reading',
  },
  'push-token': {
    type: 'string',
    isInput: true,
    help: "The token for commits and pull requests, best an App's",
  },
  'check-name': {
    type: 'string',
    isInput: true,
    help: 'The name of the check run that carries the annotations',
  },
  'commit-message': {
    type: 'string',
    isInput: true,
    help: "The fix commit's message, whose first line is also a pull request's title",
  },
  branch: { type: 'string', isInput: true, help: 'The branch of the pull request that carries a fix' },
  labels: {
    type: 'list',
    isInput: true,
    help: 'Labels for a new pull request, separated by commas or lines',
  },
  format: {
    type: 'string',
    value: 'FORMAT',
    choices: ['console', 'json', 'sarif', 'gitlab', 'html'],
    commands: ['validate', 'report'],
    help: 'Print console text or json; validate also sarif or gitlab, and report html',
  },
  json: { type: 'boolean', commands: ALL, help: 'Print only JSON' },
  verbose: { type: 'boolean', short: 'v', commands: ALL, help: 'Print more; in a dry run, the diff' },
  'no-color': { type: 'boolean', commands: ALL, help: 'Print no colour' },
  help: { type: 'boolean', short: 'h', commands: ALL, help: 'Show this help' },
} as const satisfies Record<string, Option>;

export type OptionName = keyof typeof OPTIONS;

export const OPTION_LIST = Object.entries(OPTIONS) as [OptionName, Option][];

type ValueOf<Entry> = Entry extends { choices: readonly (infer Choice)[] }
  ? Choice
  : Entry extends { type: 'boolean' }
    ? boolean
    : Entry extends { type: 'list' }
      ? string[]
      : string;

/** The options that were given. */
export type OptionValues = { [Name in OptionName]?: ValueOf<(typeof OPTIONS)[Name]> };

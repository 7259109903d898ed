import type { LinkStyle } from './project/settings.js';

export type Command = 'validate' | 'pair' | 'sync' | 'fix' | 'discover' | 'report' | 'impact' | 'convert';

/** What the user asked for, whether by flags or by inputs. */
export interface Request {
  command: Command;
  /** A file or folder relative to the root; empty for the whole project. */
  path: string;
  exclude: string[];
  placeholder: string | undefined;
  strict: boolean;
  /** `validate --fix`. */
  repair: boolean;
  prune: boolean;
  /** `fix --discover`. */
  discover: boolean;
  /** What git calls the base, to show in a command. */
  baseName: string | undefined;
  /** What `convert` writes. */
  to: LinkStyle | 'none' | undefined;
  /** These three are undefined where the project's settings decide. */
  style: LinkStyle | undefined;
  linkOnly: boolean | undefined;
  seeTags: boolean | undefined;
  requireLinks: boolean;
  requireTests: boolean;
  /** The coverage reports, as the user named them. Only with one is a method known not to run. */
  coverage: string[];
  /** `impact` follows no code. */
  linkedOnly: boolean;
  onlyNew: boolean;
  /** Nothing is written, so findings are shown at the lines that the files have now. */
  dryRun: boolean;
}

export const judgesChangedMethods = ({ requireLinks, requireTests }: Request): boolean =>
  requireLinks || requireTests;

export const discovers = ({ command, discover }: Pick<Request, 'command' | 'discover'>): boolean =>
  discover || command === 'discover';

export const writesFiles = ({ command, repair }: Pick<Request, 'command' | 'repair'>): boolean =>
  repair ||
  command === 'pair' ||
  command === 'sync' ||
  command === 'fix' ||
  command === 'discover' ||
  command === 'convert';

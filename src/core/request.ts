export type Command = 'validate' | 'pair' | 'sync' | 'fix' | 'discover' | 'report' | 'impact';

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
  /** These two are undefined where the project's settings decide. */
  linkOnly: boolean | undefined;
  seeTags: boolean | undefined;
  requireLinks: boolean;
  onlyNew: boolean;
  /** Nothing is written, so findings are shown at the lines that the files have now. */
  dryRun: boolean;
}

export const writesFiles = ({ command, repair }: Pick<Request, 'command' | 'repair'>): boolean =>
  repair || command === 'pair' || command === 'sync' || command === 'fix' || command === 'discover';

import { isUnder } from '../project/file-set.js';
import type { Source } from '../project/source.js';

export type Command = 'validate' | 'pair' | 'sync' | 'fix' | 'report' | 'impact';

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
  linkOnly: boolean;
  seeTags: boolean;
  requireLinks: boolean;
  onlyNew: boolean;
}

export const writesFiles = ({ command, repair }: Pick<Request, 'command' | 'repair'>): boolean =>
  repair || command === 'pair' || command === 'sync' || command === 'fix';

/** Whether `--path` selects something whose ends lie in these files. */
export function selects(path: string, ...sources: (Source | undefined)[]): boolean {
  return !path || sources.some((source) => source && isUnder(source.path, path));
}

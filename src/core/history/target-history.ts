// What the project's history says about the name in a broken link.
import type { Bytes } from '../bytes.js';
import { type Reference, targetKey } from '../links/reference.js';
import type { Target } from '../php/outline.js';
import type { Project } from '../project/project.js';

export interface TargetHistory {
  /** What became of the method, test or class that the link meant. Undefined if no commit shows that. */
  last: Rename | Deletion | undefined;
  /** What else the link may mean, such as another method that once had the name. */
  others: Rename[];
  /** The whole history was read, and no commit has the name. */
  isNeverDeclared?: boolean;
}

/** It lives on under this name. */
export interface Rename extends Target {
  type: 'rename';
  /** The old name, without the description that a `@see` tag may have after it. */
  oldMember: Bytes | undefined;
  /** Its code shows that it is the same. If not, only its markers do. */
  isCertain: boolean;
  /** No commit shows the move. It was deleted, and this has the same markers or came in its place. */
  isGuess?: boolean;
  /** For one that came in its place, how much of the old code it had, from 0 to 1. */
  likeness?: number;
}

interface Deletion {
  type: 'deletion';
  /** It had a link of its own. */
  wasLinked: boolean;
}

/** By `historyKeyOf`. */
export type Histories = ReadonlyMap<string, TargetHistory>;

export const NO_HISTORIES: Histories = new Map();

/** Two packages of a monorepo may each have a test of one name. */
export function historyKeyOf({ layout }: Project, { from, target }: Reference): string {
  return `${layout.packageOf(from.container.source.path).folder}\0${targetKey(target)}`;
}

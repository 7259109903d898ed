// What the project's history says about the names in broken links.
import { foldCase, type Bytes } from '../bytes.js';
import type { Target } from '../php/outline.js';
import type { Project } from '../project/project.js';
import type { Reference } from './reference.js';

export type Fate = LastFate & {
  /** Where others went that the link may mean, such as earlier owners of its name. One counts if it links back. */
  earlier?: Moved[];
};

type LastFate =
  | Moved
  /** The project declared it once. `wasLinked`: it then had a link of its own, and nothing took that over. */
  | { type: 'deleted'; wasLinked: boolean }
  /** The whole history was read, and no commit has it. */
  | { type: 'never-declared' }
  | { type: 'unknown' };

/** It lives on under another name. */
export interface Moved extends Target {
  type: 'moved';
  /** The old name, without the description that a `@see` tag may have after it. */
  oldMember: Bytes | undefined;
  /** Only its markers tell that it is the same, so it counts only for the links that those name. */
  needsLinkBack: boolean;
  /** No commit shows the move. It was deleted, and something else has the same markers. */
  isCopy?: boolean;
}

/** By `pastKeyOf`. */
export type Past = ReadonlyMap<string, Fate>;

export const NO_PAST: Past = new Map();

/** Two packages of a monorepo may each have a test of one name. */
export function pastKeyOf({ layout }: Project, { from, target }: Reference): string {
  return `${layout.packageOf(from.container.source.path).folder}\0${targetKey(target)}`;
}

export const targetKey = ({ className, member }: Target): string =>
  member === undefined ? foldCase(className) : `${foldCase(className)}::${member}`;

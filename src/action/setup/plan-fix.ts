// A pull request is fixed on its head, but for the sake of its merge. The head may be far behind the base,
// and lack repairs that the base has, or have tests that the base has deleted.
import type { Base } from '../../core/base.js';
import type { PlannedChange } from '../../core/plans/change.js';
import { haveSameFiles, type FileSet } from '../../core/project/file-set.js';
import type { Result } from '../../core/result/result.js';
import type { RunOptions } from '../../core/run.js';
import type { Committed } from './read-commit.js';

export type RunCore = (files: FileSet, options?: RunOptions) => Promise<Result>;

type Wants = NonNullable<RunOptions['wants']>;

/** Makes a filter for one run of the core. */
export type FixScope = () => Wants;

export interface Plan {
  files: FileSet;
  result: Result;
  /** The groups of changes that it made, if it had a scope. */
  groups: Set<string>;
}

/** Without the file and the namespace that a change is made in, as the base may have moved that class. */
const keyOf = (group: PlannedChange[]): string =>
  JSON.stringify(
    group
      .map(({ reason, role, on, was, now }) =>
        JSON.stringify([reason, role, on.replace(/^[^:]*\\/, ''), was, now]),
      )
      .sort(),
  );

/** A missing `@see` tag is no finding, so it is added only to files that the change or its fix edits anyway. */
export function scopeOfChange(base: Base, changed: FileSet): FixScope {
  return () => {
    const fixed = new Set<string>();
    const isEdited = (file: string) =>
      fixed.has(file) || !('files' in base) || base.files.read(file) !== changed.read(file);
    return (group) => {
      if (group.every(({ reason, role }) => reason === 'added' && role === 'see'))
        return group.every(({ file }) => isEdited(file));
      for (const { file } of group) fixed.add(file);
      return true;
    };
  };
}

export async function planFix(files: FileSet, runCore: RunCore, scope?: FixScope): Promise<Plan> {
  const groups = new Set<string>();
  const isInScope = scope?.();
  const wants: Wants | undefined = isInScope && ((group) => isInScope(group) && !!groups.add(keyOf(group)));
  return { files, groups, result: await runCore(files, { wants }) };
}

export interface BranchFix {
  result: Result;
  /** The fix for the merge itself. */
  onMerge: Result;
  /** Whether the branch alone would get changes that its merge does not need. */
  isBehind: boolean;
  /** The same fix, within further limits. */
  limitedTo: (accepts: RunOptions['accepts']) => Promise<Result>;
}

/** The fix for the branch: each group of changes that its merge needs too. `local` saves a run on the same files. */
export async function planBranchFix(
  { files, merge }: Committed,
  local: Plan,
  runCore: RunCore,
  scope?: FixScope,
): Promise<BranchFix> {
  const proposed = (scope && merge) ?? files;
  const needed = haveSameFiles(proposed, local.files) ? local : await planFix(proposed, runCore, scope);
  let isBehind = false;
  const limitedTo: BranchFix['limitedTo'] = (accepts) => {
    const isInScope = scope?.();
    const wants: Wants | undefined =
      isInScope &&
      ((group) => {
        const isWanted = needed.groups.has(keyOf(group)) && isInScope(group);
        isBehind ||= !isWanted;
        return isWanted;
      });
    return runCore(files, { wants, accepts });
  };
  const result = haveSameFiles(files, proposed) ? needed.result : await limitedTo(undefined);
  return { result, onMerge: needed.result, isBehind, limitedTo };
}

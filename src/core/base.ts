import { InputError } from './input-error.js';
import { analyse } from './repair/analysis.js';
import type { Histories } from './history/target-history.js';
import type { FileSet } from './project/file-set.js';
import type { Project } from './project/project.js';
import type { Request } from './request.js';
import { check } from './rules/check.js';
import type { CheckedFiles } from './rules/match-findings.js';

/** What to compare with: a commit's files and the paths of every kind that differ since, or the reason why there are none. */
export type Base = { files: FileSet; changedPaths?: string[] } | { missing: string };

export type OpenBase = { project: Project; missing?: never } | { project?: never; missing: string };

export function openBase(base: Base, like: Project): OpenBase {
  if ('missing' in base) return base;
  try {
    return { project: like.at(base.files) };
  } catch (error) {
    return missingBecause(error);
  }
}

/** The base's findings, for `only-new`. */
export function checkBase(
  project: Project,
  request: Request,
  histories: Histories,
): CheckedFiles | { missing: string } {
  try {
    return {
      project,
      findings: check(analyse(project, histories), { ...request, command: 'validate', path: '' }),
    };
  } catch (error) {
    return missingBecause(error);
  }
}

function missingBecause(error: unknown): { missing: string } {
  if (error instanceof InputError) return { missing: `in the base, ${error.message}` };
  throw error;
}

import type { Bytes } from '../bytes.js';
import { groupBy } from '../multimap.js';
import { skipHtml } from '../php/skip.js';
import { isMostlySame, tokensOf } from '../php/tokens.js';
import type { Project } from '../project/project.js';
import type { Finding } from './finding.js';

export interface CheckedFiles {
  project: Project;
  findings: Finding[];
}

/** Matches each finding of one state of a project with the same finding in another, wherever it has moved. */
export function matchFindings(ours: CheckedFiles, theirs: CheckedFiles): Map<Finding, Finding> {
  const pathsOf = ({ project }: CheckedFiles) => new Set(project.sources.map(({ path }) => path));
  const [ourPaths, theirPaths] = [pathsOf(ours), pathsOf(theirs)];
  // A file that only one state has may be a renamed one, whose class is renamed with it.
  const fileOf = ({ file }: Finding) => (ourPaths.has(file) && theirPaths.has(file) ? file : '');
  const memberOf = ({ owner }: Finding) => owner.slice(owner.indexOf('::') + 1);
  const keys: ((finding: Finding) => string[])[] = [
    (finding) => [finding.file, finding.owner],
    (finding) => [fileOf(finding), memberOf(finding), finding.file.slice(finding.file.lastIndexOf('/') + 1)],
    (finding) => [fileOf(finding), memberOf(finding)],
    // The method or test that it is on was renamed.
    (finding) => [finding.file, finding.subject ? '' : finding.owner],
  ];

  const matches = new Map<Finding, Finding>();
  let unmatched = theirs.findings;
  for (const keyOf of keys) {
    const key = (finding: Finding) => [finding.rule, finding.subject, ...keyOf(finding)].join('\0');
    const waiting = groupBy(unmatched.toReversed(), key);
    for (const finding of ours.findings) {
      const candidates = matches.has(finding) ? [] : (waiting.get(key(finding)) ?? []);
      // A finding on no method or test, such as a broken file, has only its file to be known by.
      const index = candidates.findLastIndex(
        ({ file }) =>
          finding.owner !== '' ||
          file === finding.file ||
          isMostlySame(codeOf(ours, finding.file), codeOf(theirs, file)),
      );
      for (const counterpart of index < 0 ? [] : candidates.splice(index, 1))
        matches.set(finding, counterpart);
    }
    const taken = new Set(matches.values());
    unmatched = unmatched.filter((finding) => !taken.has(finding));
  }
  return matches;
}

function codeOf({ project }: CheckedFiles, path: string): Bytes[] {
  const text = project.sourceAt(path)?.text ?? '';
  return tokensOf(text, { start: skipHtml(text, 0), end: text.length }, undefined);
}

/** Each finding, moved to the line that it has in the other state. One that is not there is left out. */
export function relocated(ours: CheckedFiles, theirs: CheckedFiles): Map<Finding, Finding> {
  return new Map(
    Array.from(matchFindings(ours, theirs), ([finding, { file, line, column }]) => [
      finding,
      { ...finding, file, line, column },
    ]),
  );
}

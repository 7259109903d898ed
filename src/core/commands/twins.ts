import { groupBy } from '../project/multimap.js';
import type { Project } from '../project/project.js';
import type { Finding } from './finding.js';

export interface State {
  project: Project;
  findings: Finding[];
}

/** Matches each finding of one state of a project with the same finding in another, wherever it has moved. */
export function twinsOf(ours: State, theirs: State): Map<Finding, Finding> {
  const pathsOf = ({ project }: State) => new Set(project.sources.map(({ path }) => path));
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

  const twins = new Map<Finding, Finding>();
  let unmatched = theirs.findings;
  for (const keyOf of keys) {
    const key = (finding: Finding) => [finding.rule, finding.subject, ...keyOf(finding)].join('\0');
    const waiting = groupBy(unmatched.toReversed(), key);
    for (const finding of ours.findings) {
      const twin = twins.has(finding) ? undefined : waiting.get(key(finding))?.pop();
      if (twin) twins.set(finding, twin);
    }
    const taken = new Set(twins.values());
    unmatched = unmatched.filter((finding) => !taken.has(finding));
  }
  return twins;
}

/** The findings at the places of their twins. One without a twin is not in the result. */
export function relocated(ours: State, theirs: State): Map<Finding, Finding> {
  return new Map(
    Array.from(twinsOf(ours, theirs), ([finding, { file, line, column }]) => [
      finding,
      { ...finding, file, line, column },
    ]),
  );
}

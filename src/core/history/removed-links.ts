// A test that is new since the base may have had a link in between. If it has none now, somebody removed it.
import { InputError } from '../input-error.js';
import type { Endpoint } from '../project/container.js';
import type { Project } from '../project/project.js';
import { HistoryUnavailable, type History } from './history.js';
import { endpointId } from './match.js';
import { Step, versionsIn } from './step.js';
import { Versions } from './versions.js';

// Most tests are a few commits old, and through the API each commit costs a request.
const COMMIT_LIMITS = [5, 50, 5000];

/** `unknown`: the history ends, or cannot be read, before the commit that added the test. */
export type EarlierLink = 'removed' | 'unknown';

/** Follows each test back, through renames, to the commit that added it. Those that never had a link are left out. */
export async function earlierLinks(
  project: Project,
  tests: Endpoint[],
  history: History,
): Promise<Map<Endpoint, EarlierLink>> {
  const found = new Map<Endpoint, EarlierLink>(tests.map((test) => [test, 'unknown']));
  const versions = new Versions(project);
  const idOf = (endpoint: Endpoint) => endpointId(endpoint, project.layout);
  const hasLink = (test: Endpoint | undefined) =>
    test?.node.markers.some(({ value }) => value.type === 'target');
  const open = () => tests.filter((test) => found.get(test) === 'unknown');

  const followThrough = async (steps: Step[]) => {
    // Each test keeps all its names, as a rename on one line of commits leaves the old name on another.
    const names = new Map(open().map((test) => [test, [test]]));
    for (const step of steps) {
      const paths = new Set([...names.values()].flat().map(({ container }) => container.source.path));
      if (!step.files.some(({ path }) => paths.has(path))) continue;
      const ofTests = new Step(
        step.files.filter(({ path }) => paths.has(path) || project.layout.sideOf(path) === 'test'),
        project,
      );
      await versions.load(versionsIn(ofTests.files), history);
      const [before, after] = (['before', 'after'] as const).map(
        (time) =>
          new Map(
            ofTests.containersAt(time).flatMap(({ endpoints }) => endpoints.map((one) => [idOf(one), one])),
          ),
      );
      for (const [test, known] of names) {
        const now = known.map((name) => after?.get(idOf(name))).find(Boolean);
        if (!now) continue;
        const old = before?.get(idOf(now)) ?? ofTests.matches.arrivals.get(now);
        if (hasLink(now) || hasLink(old)) found.set(test, 'removed');
        else if (old) known.push(old);
        else found.delete(test);
        if (found.get(test) !== 'unknown') names.delete(test);
      }
    }
  };

  try {
    const committed = await history.committedFiles();
    if (!committed) return new Map();
    const uncommitted = Step.since(project.at(committed), project);
    await followThrough([uncommitted]);
    for (const limit of COMMIT_LIMITS) {
      if (open().length === 0) break;
      const { commits, isComplete } = await history.commits(limit);
      await followThrough([uncommitted, ...commits.map((files) => versions.stepOf(files))]);
      // A merge shows no changes, so a test that one has added is never seen to arrive.
      if (isComplete) for (const test of open()) found.delete(test);
    }
  } catch (error) {
    if (!(error instanceof InputError || error instanceof HistoryUnavailable)) throw error;
  }
  return found;
}

// Which of the links that `discover` finds a run may write.
import type { OpenBase } from './base.js';
import { discover, type Discovery, type Progress } from './discover/discover.js';
import type { History } from './history/history.js';
import { type EarlierLink, earlierLinks } from './history/removed-links.js';
import { type Message, say } from './message.js';
import type { Endpoint } from './project/container.js';
import { INSTALL_FOR_PEST, lacksPestPackage } from './project/packages.js';
import type { Project } from './project/project.js';
import type { Analysis } from './repair/analysis.js';
import type { Request } from './request.js';

type WhyWithheld = EarlierLink | 'no-package';

export const WITHHELD: Record<WhyWithheld, Message> = {
  removed: say`somebody removed an earlier link`,
  unknown: say`the history, which would show a link that somebody removed, could not be read far enough`,
  'no-package': say`Pest would fail without a package. Run ${INSTALL_FOR_PEST}, or set the style ${'comments'}, which needs none`,
};

export interface NewLinks extends Discovery {
  /** The tests whose link was found, and is not written. */
  withheld: Map<Endpoint, WhyWithheld>;
}

/** The command `discover` links all tests unless it has a base. `fix` only ever links new ones. */
export function findNewLinks(
  analysis: Analysis,
  request: Request,
  base: OpenBase | undefined,
  onProgress: Progress | undefined,
): NewLinks | undefined {
  // If the base is missing, the new tests cannot be told, and links that somebody removed would come back.
  if (base?.missing !== undefined || !(request.command === 'discover' || (request.discover && base)))
    return undefined;
  const found = { ...discover(analysis, request.path, base?.project, onProgress), withheld: new Map() };
  const { project } = analysis.graph;
  // Nobody asked for this very link, so it must not make a passing test fail.
  const wouldFail = ({ node, container }: Endpoint) =>
    request.discover &&
    project.settings.style === 'attributes' &&
    node.type === 'pest' &&
    lacksPestPackage(project, container.source.path);
  const failing = found.links.filter(({ test }) => wouldFail(test));
  return withhold(found, new Map(failing.map(({ test }) => [test, 'no-package'])));
}

export async function withoutRemoved(found: NewLinks, project: Project, history: History): Promise<NewLinks> {
  const tests = found.links.map(({ test }) => test);
  return tests.length > 0 ? withhold(found, await earlierLinks(project, tests, history)) : found;
}

const withhold = (found: NewLinks, tests: NewLinks['withheld']): NewLinks => ({
  ...found,
  links: found.links.filter(({ test }) => !tests.has(test)),
  withheld: new Map([...found.withheld, ...tests]),
});

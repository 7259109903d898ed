import { cached } from '../../core/multimap.js';
import type { Project } from '../../core/project/project.js';
import type { LineUrl } from '../../output/markdown/tables.js';
import { urlPath } from '../../output/markdown/text.js';
import { lineMapper } from '../../output/patch.js';
import type { Job } from '../setup/job.js';

/** For lines as the commit has them. */
export function lineUrlAt({ url, prefix }: Job, commit: string): LineUrl {
  return (file, line) => `${url}/blob/${commit}/${urlPath(prefix + file)}#L${line}`;
}

/** For lines as `from` has them, where the commit has those of `to`. */
export function mappedLineUrl(lineUrl: LineUrl, from: Project, to: Project): LineUrl {
  const textsOf = ({ sources }: Project) => new Map(sources.map(({ path, text }) => [path, text]));
  const [ours, theirs] = [textsOf(from), textsOf(to)];
  const mappers = new Map<string, (line: number) => number>();
  return (file, line) => {
    const [text, other] = [ours.get(file), theirs.get(file)];
    if (text === undefined || other === undefined) return undefined;
    return lineUrl(file, cached(mappers, file, () => lineMapper(text, other))(line));
  };
}

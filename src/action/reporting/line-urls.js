import { cached } from '../../core/multimap.js';
import { urlPath } from '../../output/markdown/text.js';
import { lineMapper } from '../../output/patch.js';
/** For lines as the commit has them. */
export function lineUrlAt({ url, prefix }, commit) {
    return (file, line) => `${url}/blob/${commit}/${urlPath(prefix + file)}#L${line}`;
}
/** For lines as `from` has them, where the commit has those of `to`. */
export function mappedLineUrl(lineUrl, from, to) {
    const textsOf = ({ sources }) => new Map(sources.map(({ path, text }) => [path, text]));
    const [ours, theirs] = [textsOf(from), textsOf(to)];
    const mappers = new Map();
    return (file, line) => {
        const [text, other] = [ours.get(file), theirs.get(file)];
        if (text === undefined || other === undefined)
            return undefined;
        return lineUrl(file, cached(mappers, file, () => lineMapper(text, other))(line));
    };
}

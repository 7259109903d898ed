import { diffArrays } from 'diff';
export function withChanges(files, changes) {
    const texts = new Map(changes.map(({ path, after }) => [path, after]));
    return {
        paths: files.paths,
        prefix: files.prefix,
        read: (path) => texts.get(path) ?? files.read(path),
        hides: (path) => files.hides(path),
    };
}
/** A three-way merge of one file, which `ancestor` and `ours` may lack. Undefined if it conflicts. */
export function mergeText(ancestor, ours, theirs) {
    if (ours === ancestor || ours === theirs)
        return theirs;
    if (theirs === ancestor)
        return ours;
    if (ancestor === undefined || ours === undefined)
        return undefined;
    const lines = ancestor.split('\n');
    const [own, others] = [ours, theirs].map((text) => editsOf(lines, text.split('\n')));
    if (!own || !others)
        return undefined;
    const known = new Set(own.map((edit) => JSON.stringify(edit)));
    const added = others.filter((edit) => !known.has(JSON.stringify(edit)));
    // As in git, edits conflict even if they only touch.
    if (own.some((one) => added.some((other) => one.first <= other.last && other.first <= one.last)))
        return undefined;
    return [...own, ...added]
        .sort((one, other) => other.start - one.start)
        .reduce((text, { start, end, inserted }) => text.slice(0, start).concat(inserted, text.slice(end)), lines)
        .join('\n');
}
// A diff takes time with the square of its edits. A file with more counts as rewritten.
const MOST_EDITED_LINES = 4000;
function editsOf(before, after) {
    const parts = diffArrays(before, after, { maxEditLength: MOST_EDITED_LINES });
    const edits = [];
    let at = 0;
    for (const { added, removed, value } of parts ?? []) {
        const start = at;
        if (!added)
            at += value.length;
        if (!added && !removed)
            continue;
        const earlier = edits.at(-1)?.end === start ? edits.pop() : undefined;
        edits.push({
            start: earlier?.start ?? start,
            end: at,
            inserted: added ? value : (earlier?.inserted ?? []),
        });
    }
    // A new or deleted method ends as its neighbour does, so git may see it some lines away from where we do.
    return (parts &&
        edits.map(({ start, end, inserted }) => {
            const block = start === end ? inserted : inserted.length === 0 ? before.slice(start, end) : [];
            let [up, down] = [0, 0];
            while (block.length > 0 && before[start - 1 - up] === block.at(-1 - (up % block.length)))
                up++;
            while (block.length > 0 && before[end + down] === block[down % block.length])
                down++;
            return { start, end, inserted, first: start - up, last: end + down };
        }));
}
/** `ours`, with the changes that lead from `ancestor` to `theirs`. In a conflict, theirs is taken. */
export function mergeFiles(ancestor, ours, theirs) {
    const texts = new Map();
    for (const path of new Set([...ours.paths, ...theirs.paths])) {
        const [original, own, edited] = [ancestor, ours, theirs].map((files) => files.read(path));
        const isDeleted = edited === undefined || (own === undefined && original !== undefined);
        if (edited !== original)
            texts.set(path, isDeleted ? undefined : (mergeText(original, own, edited) ?? edited));
    }
    const read = (path) => (texts.has(path) ? texts.get(path) : ours.read(path));
    const paths = [...new Set([...ours.paths, ...texts.keys()])].filter((path) => read(path) !== undefined);
    return { paths: paths.sort(), prefix: ours.prefix, read, hides: (path) => ours.hides(path) };
}
/** The same edits for another version of the files. A file that is absent or conflicts is left out. */
export function rebaseChanges(changes, onto) {
    return changes.flatMap((change) => {
        const before = onto.read(change.path);
        const after = mergeText(change.before, before, change.after);
        return before === undefined || after === undefined ? [] : { path: change.path, before, after };
    });
}

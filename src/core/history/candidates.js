import { foldCase } from '../bytes.js';
import { append } from '../multimap.js';
import { shortName } from '../php/names.js';
import { isPublicWithBody } from '../project/container.js';
import { looseKeysWithSigns } from '../project/pest-names.js';
import { countShared } from '../php/tokens.js';
import { codeKeyOf, codeLikeness, hasAnyCode, hasDistinctiveCode, markerKeysOf, SAME_CODE, } from './likeness.js';
// Scores which new method or test may be which old one.
// A name or a marker that more share than this tells nothing, and comparing them all would not stay linear.
export const MOST_CANDIDATES = 100;
// With the same name, less of the code has to be the same.
const SAME_CODE_BY_NAME = 0.6;
// Scores closer than this are a tie.
const TIE = 0.01;
const WEIGHTS = {
    /** Markers travel with their code, so they are the best evidence. */
    sharedMarkers: 4,
    /** Tells apart two whose markers differ only in a class that was renamed. */
    exactMarkers: 1,
    likeness: 2,
    /** A body that is the same to the token outweighs a name and a class together. */
    sameCode: 3,
    /** A move keeps the name, and outweighs a neighbour in the same class. */
    sameName: 1.5,
    sameShortClass: 1,
    sameClass: 0.5,
};
/** The pairs that may be one endpoint, the likeliest first. */
export function candidatesFor(olds, news, renamed, sameName) {
    const keysOf = (endpoint) => {
        const { container, name = '' } = endpoint;
        const [short, markers] = [foldCase(shortName(container.name)), [...markerKeysOf(endpoint, renamed)]];
        const keys = [
            `class ${short}`,
            `both ${short} ${name}`,
            `name ${looseName(endpoint)}`,
            `code ${codeKeyOf(endpoint)}`,
        ];
        const exact = [...markerKeysOf(endpoint)];
        return [...keys, ...markers, ...exact].map((key) => `${container.source.side} ${key}`);
    };
    const index = new Map();
    for (const now of news)
        for (const key of new Set(keysOf(now)))
            append(index, key, now);
    return olds
        .flatMap((old) => {
        const lists = keysOf(old).map((key) => index.get(key) ?? []);
        const candidates = new Set(lists.filter(({ length }) => length <= MOST_CANDIDATES).flat());
        const fitting = [...candidates]
            .flatMap((now) => compare(old, now, renamed, sameName) ?? [])
            .sort((a, b) => b.score - a.score);
        // Tests with the same markers say the same, whichever is which.
        if (old.container.source.side === 'test' && fitting.every(({ sharesMarker }) => sharesMarker))
            return fitting;
        // Any other tie would be a guess, and so would anything that fits less well.
        const tie = fitting.findIndex(({ score }, place) => score - (fitting[place + 1]?.score ?? -Infinity) < TIE);
        return tie < 0 ? fitting : fitting.slice(0, tie);
    })
        .sort((a, b) => b.score - a.score);
}
const looseName = ({ name = '', node }) => looseKeysWithSigns((node.type === 'pest' && node.path?.at(-1)) || name).at(-1) ?? name;
function compare(old, now, renamed, sameName) {
    const [before, after] = [markerKeysOf(old, renamed), markerKeysOf(now, renamed)];
    const shared = countShared(before, after);
    const isSameName = looseName(old) === looseName(now);
    const isSameClass = foldCase(shortName(old.container.name)) === foldCase(shortName(now.container.name));
    if (shared === 0 && before.size > 0 && sameName.get(old) !== now && (after.size > 0 || !isSameName))
        return undefined;
    const likeness = codeLikeness(old, now);
    const isSameCode = isSameName
        ? isSameClass || (likeness >= SAME_CODE_BY_NAME && hasDistinctiveCode(old))
        : (likeness >= SAME_CODE && hasDistinctiveCode(old)) ||
            (likeness === 1 && old.container.name === now.container.name && hasAnyCode(old));
    // A private method with a public one's code was extracted from it.
    if (shared === 0 && (!isSameCode || (!isSameName && isPublicWithBody(old) !== isPublicWithBody(now))))
        return undefined;
    // A name that is still there has only changed hands if its code has gone elsewhere.
    const [oldKept, nowBefore] = [sameName.get(old), sameName.get(now)];
    if (oldKept !== now &&
        ((oldKept && codeLikeness(old, oldKept) >= likeness) ||
            (nowBefore && codeLikeness(nowBefore, now) > likeness)))
        return undefined;
    const overlap = shared / (before.size + after.size - shared || 1);
    const exactOverlap = countShared(markerKeysOf(old), markerKeysOf(now)) / (before.size || 1);
    return {
        old,
        successor: { endpoint: now, isCertain: isSameCode && (shared === before.size || after.size === 0) },
        sharesMarker: shared > 0,
        score: WEIGHTS.sharedMarkers * overlap +
            WEIGHTS.exactMarkers * exactOverlap +
            WEIGHTS.likeness * likeness +
            WEIGHTS.sameCode * Number(likeness === 1 && hasAnyCode(old)) +
            WEIGHTS.sameName * Number(isSameName) +
            WEIGHTS.sameShortClass * Number(isSameClass) +
            WEIGHTS.sameClass * Number(old.container.name === now.container.name),
    };
}

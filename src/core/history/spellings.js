import { targetKey } from '../links/reference.js';
import { targetsOn } from './likeness.js';
import { versionsIn } from './step.js';
const MOST_STEPS = 16;
/** Follows a marker back, with the method or test that it stands on, until it was written. Today's spelling comes first. */
export function* spellingsOf(timeline, { from, marker }) {
    let target = targetsOn({ node: { markers: [marker] } })[0];
    let spelling = { className: target?.className ?? '', newest: 0, oldest: Infinity };
    const spellings = [spelling];
    for (let [owner, newest, steps] = [from, 0, 0]; target && steps < MOST_STEPS; steps++) {
        const key = targetKey(target);
        const hasMarker = (endpoint) => !!endpoint && targetsOn(endpoint).some((each) => targetKey(each) === key);
        const entries = yield* timeline.changesTo([owner.container.name], [owner.container.source.path]);
        const arrival = entries
            .filter(({ index }) => index >= newest)
            .map(({ index, step, file }) => ({
            index,
            step,
            now: timeline.findIn(step, file.after, owner),
            old: timeline.findIn(step, file.before, owner),
        }))
            .find(({ now, old }) => hasMarker(now) && !hasMarker(old));
        if (!arrival?.now)
            break;
        const { index, step, now } = arrival;
        yield versionsIn(step.files);
        const old = [...step.matches.endpoints].find(([, successor]) => successor?.endpoint === now)?.[0] ?? arrival.old;
        const earlier = old && (hasMarker(old) ? target : replacedBy(target, targetsOn(old), targetsOn(now)));
        if (earlier !== target)
            spelling.oldest = index;
        if (!old || !earlier)
            break;
        if (earlier !== target)
            spellings.push((spelling = { className: earlier.className, newest: index, oldest: Infinity }));
        [owner, target, newest] = [old, earlier, index + 1];
    }
    return spellings;
}
/** The marker that differed only in its class: the one in the same place, or else the only one. */
function replacedBy(target, before, after) {
    const keys = after.map(targetKey);
    const inPlace = before.length === after.length ? before[keys.indexOf(targetKey(target))] : undefined;
    const [only, other] = before.filter((each) => each.member === target.member && !keys.includes(targetKey(each)));
    return inPlace && inPlace.member === target.member ? inPlace : other ? undefined : only;
}

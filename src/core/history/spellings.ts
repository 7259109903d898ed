// When an editor renames a class it updates `Cart::class` in a marker, but not the method's name beside it.
// So `Basket::add` may never have existed, and only the marker's older spelling, `Cart::add`, leads to the method.
import type { Bytes } from '../bytes.js';
import { type Reference, targetKey } from '../links/reference.js';
import type { Target } from '../php/outline.js';
import type { Endpoint } from '../project/container.js';
import { targetsOn } from './likeness.js';
import { versionsIn } from './step.js';
import type { Search, Timeline } from './timeline.js';

/** A marker named this class from the step `oldest` to the step `newest`. */
export interface PastSpelling {
  className: Bytes;
  newest: number;
  /** Infinity if it is older than the steps that were read. */
  oldest: number;
}

const MOST_EDITS_TO_FOLLOW = 16;

/** Follows a marker back, with the method or test that it stands on, until it was written. Today's spelling comes first. */
export function* spellingsOf(timeline: Timeline, { from, marker }: Reference): Search<PastSpelling[]> {
  let target = targetsOn({ node: { markers: [marker] } })[0];
  let spelling = { className: target?.className ?? '', newest: 0, oldest: Infinity };
  const spellings = [spelling];
  let owner = from;
  let newest = 0;
  for (let edits = 0; target && edits < MOST_EDITS_TO_FOLLOW; edits++) {
    const key = targetKey(target);
    const hasMarker = (endpoint: Endpoint | undefined) =>
      !!endpoint && targetsOn(endpoint).some((each) => targetKey(each) === key);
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
    if (!arrival?.now) break;

    const { index, step, now } = arrival;
    // The first commit may have thousands of files, and renames nothing.
    if (!step.files.some(({ before }) => before)) {
      spelling.oldest = index;
      break;
    }
    yield versionsIn(step.files);
    const old =
      [...step.matches.endpoints].find(([, successor]) => successor?.endpoint === now)?.[0] ?? arrival.old;
    const earlier: Target | undefined =
      old && (hasMarker(old) ? target : replacedBy(target, targetsOn(old), targetsOn(now)));
    if (earlier !== target) spelling.oldest = index;
    if (!old || !earlier) break;
    if (earlier !== target)
      spellings.push((spelling = { className: earlier.className, newest: index, oldest: Infinity }));
    [owner, target, newest] = [old, earlier, index + 1];
  }
  return spellings;
}

/** The marker that differed only in its class: the one in the same place, or else the only one. */
function replacedBy(target: Target, before: Target[], after: Target[]): Target | undefined {
  const keys = after.map(targetKey);
  const inPlace = before.length === after.length ? before[keys.indexOf(targetKey(target))] : undefined;
  const [only, other] = before.filter(
    (each) => each.member === target.member && !keys.includes(targetKey(each)),
  );
  if (inPlace && inPlace.member === target.member) return inPlace;
  return other ? undefined : only;
}

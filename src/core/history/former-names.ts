import { foldCase, type Bytes } from '../bytes.js';
import { type Reference, targetKey } from '../links/reference.js';
import type { Container } from '../project/container.js';
import { classesNamedIn, targetsIn } from './likeness.js';
import { versionsIn } from './step.js';
import type { Search, Timeline } from './timeline.js';

// When an editor renames a class it updates `Cart::class` in a marker, but not the method's name beside it.
// If the method has left by then, no commit has the two together. The marker's own past still does.

const MOST_STEPS = 8;

/** The classes that a marker seems to have named before, newest first. */
export function* formerClassNames(timeline: Timeline, { from, target }: Reference): Search<Bytes[]> {
  const names: Bytes[] = [];
  let now = { container: from.container, className: target.className };
  for (let steps = 0, newest = 0; steps < MOST_STEPS; steps++) {
    const key = targetKey({ className: now.className, member: target.member });
    const hasMarker = (container: Container) => targetsIn(container).some((each) => targetKey(each) === key);
    const entries = yield* timeline.changesTo([now.container.name], [now.container.source.path]);
    const arrival = entries.find(
      ({ index, step, file }) =>
        index >= newest &&
        step.containersIn(file.after).some(hasMarker) &&
        !step.containersIn(file.before).some(hasMarker),
    );
    if (!arrival) break;

    const { step, index } = arrival;
    yield versionsIn(step.files);
    const before = step.containersAt('before');
    const stillNamed = classesNamedIn(step.containersAt('after'));
    const candidates = before.flatMap((container) =>
      targetsIn(container)
        .filter(({ className, member }) => member === target.member && !stillNamed.has(foldCase(className)))
        .map(({ className }) => ({ container, className })),
    );
    const movedFrom = before.find(hasMarker);
    const earlier = movedFrom ? { ...now, container: movedFrom } : candidates[0];
    if (!earlier) break;
    if (!movedFrom) names.push(...new Set(candidates.map(({ className }) => className)));
    [now, newest] = [earlier, index + 1];
  }
  return names.slice(0, MOST_STEPS);
}

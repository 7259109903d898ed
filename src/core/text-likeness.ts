import type { Bytes } from './bytes.js';

/** As git tells a renamed file: more than half of the lines are the same. Imports and brackets say nothing. */
export function isMostlySame(one: Bytes, other: Bytes): boolean {
  const [ours, theirs] = [distinctiveLinesOf(one), distinctiveLinesOf(other)];
  return [...ours].filter((line) => theirs.has(line)).length * 2 > Math.max(ours.size, theirs.size);
}

function distinctiveLinesOf(text: Bytes): Set<string> {
  const lines = text.split('\n').map((line) => line.trim());
  return new Set(
    lines.filter((line) => /\w/.test(line) && !/^(?:<\?php$|use |namespace |declare\()/.test(line)),
  );
}

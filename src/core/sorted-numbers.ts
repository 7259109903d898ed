/** The index of the last number in a sorted list that is not above `value`. It is `from` or later. */
export function lastAtMost(sorted: number[], value: number, from = 0): number {
  let low = from;
  for (let high = sorted.length - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    if ((sorted[middle] ?? 0) <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

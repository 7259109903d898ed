import type { Progress } from '../core/discover/discover.js';
import { withSeparators } from '../core/message.js';
import { isTerminal } from './terminal.js';

/** Keeps one line of a terminal up to date, and clears it at the end. Undefined where nobody watches. */
export function progressLine(): Progress | undefined {
  if (!isTerminal(process.stderr)) return undefined;
  let shown = -1;
  return (done, total) => {
    const percent = Math.floor((done * 100) / total);
    if (percent === shown) return;
    shown = percent;
    const line = `  Reading tests: ${withSeparators(done)} of ${withSeparators(total)}`;
    process.stderr.write(`\r${line}${done === total ? `\r${' '.repeat(line.length)}\r` : ''}`);
  };
}

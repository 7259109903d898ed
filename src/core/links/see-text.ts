import { isClassName } from '../php/names.js';
import { canStandRaw } from '../php/strings.js';
import type { End } from '../project/holder.js';
import type { Source } from '../project/source.js';

// A docblock has no escapes. `*/` would end it, blanks at either end would be lost, and annotation
// readers such as Doctrine's throw at a word that begins with `@`.
const UNSAFE = /^ | $|\*\/|(?:^|[ {*])@/;

/** Whether a `@see` tag in `source` can name `to` so that it is read back unchanged. */
export function canStandInDocblock(to: End, source: Source): boolean {
  if (!to.name || UNSAFE.test(to.name) || !isClassName(to.holder.name)) return false;
  return canStandRaw(to.holder.name + to.name, source);
}

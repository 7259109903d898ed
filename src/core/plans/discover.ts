import type { Discovery } from '../discover/discover.js';
import { type ChangeGroup, linkTo } from './change.js';

/** Both sides of each discovered link. */
export function planDiscovered({ links }: Discovery, linkOnly: boolean): ChangeGroup[] {
  return links.map(({ test, method }) => [
    { reason: 'added', endpoint: method, next: linkTo(test, 'tested-by') },
    { reason: 'added', endpoint: test, next: linkTo(method, linkOnly ? 'links' : 'covers') },
  ]);
}

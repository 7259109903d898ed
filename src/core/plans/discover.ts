import type { Discovery } from '../discover/discover.js';
import { type ChangeGroup, linkTo } from './change.js';
import type { Preferences } from './preferences.js';

/** Both sides of each discovered link. */
export function planDiscovered({ links }: Discovery, { role }: Preferences): ChangeGroup[] {
  return links.map(({ test, method }) => [
    { reason: 'added', endpoint: method, next: linkTo(test, 'tested-by') },
    { reason: 'added', endpoint: test, next: linkTo(method, role) },
  ]);
}

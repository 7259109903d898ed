import type { FoundLink } from '../discover/discover.js';
import { type Change, type ChangeGroup, linkTo } from './change.js';
import type { Preferences } from './preferences.js';

/** The markers of each discovered link. */
export function planDiscovered(links: FoundLink[], { role, style }: Preferences): ChangeGroup[] {
  return links.map(({ test, method, evidence }) => {
    const next = { ...linkTo(method, evidence.isIndirect ? 'links' : role), isTag: style === 'comments' };
    const onTest: Change = { reason: 'added', endpoint: test, next };
    return next.isTag
      ? [onTest]
      : [{ reason: 'added', endpoint: method, next: linkTo(test, 'tested-by') }, onTest];
  });
}

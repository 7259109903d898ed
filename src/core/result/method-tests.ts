// A method's status and tests, as a result shows them.
import type { Endpoint } from '../project/container.js';
import type { MethodTests } from '../queries/method-tests.js';
import { linkSideMember, memberOf } from './members.js';
import type { ShownMethodTests } from './result.js';

export const showMethodTests = (method: Endpoint, { status, tests }: MethodTests): ShownMethodTests => ({
  method: memberOf(method),
  status,
  tests: tests.map(({ test, how, reason }) => Object.assign(linkSideMember(test), { how, reason })),
});

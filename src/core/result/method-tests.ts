// A method's status and tests, as a result shows them.
import type { Message } from '../message.js';
import type { Endpoint } from '../project/container.js';
import type { MethodStatus, MethodTests, TestOfMethod } from '../queries/method-tests.js';
import { linkSideMember, memberOf } from './members.js';
import type { Member } from './result.js';

export interface ShownMethodTests {
  method: Member;
  status: MethodStatus;
  /** The surest first. */
  tests: (Member & { how: TestOfMethod['how']; reason: Message })[];
}

export const showMethodTests = (method: Endpoint, { status, tests }: MethodTests): ShownMethodTests => ({
  method: memberOf(method),
  status,
  tests: tests.map(({ test, how, reason }) => ({ ...linkSideMember(test), how, reason })),
});

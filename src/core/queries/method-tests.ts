// Which tests a method has. Every output and rule takes its answer from here.
import { foldCase } from '../bytes.js';
import { bodyAt } from '../calls/code.js';
import { FRAMEWORKS } from '../frameworks/list.js';
import type { Message } from '../message.js';
import { type Endpoint, isPublicWithBody } from '../project/container.js';
import { neverRuns } from '../project/test-methods.js';
import type { Analysis } from '../repair/analysis.js';
import { calledBy } from '../repair/copies.js';
import type { LinkSide } from './link-rows.js';
import { linkedTests } from './linked-tests.js';

/** A method has the first that holds. */
export const METHOD_STATUSES = ['linked', 'direct', 'indirect', 'executed', 'none'] as const;
export type MethodStatus = (typeof METHOD_STATUSES)[number];

export interface TestOfMethod {
  test: LinkSide;
  how: 'linked' | 'direct' | 'indirect';
  /** Such as "linked", "calls it", "requests GET /orders" or "through Cart::total". */
  reason: Message;
}

export interface MethodTests {
  status: MethodStatus;
  /** The surest first. Only the first few indirect ones are listed. */
  tests: TestOfMethod[];
}

/** Whether a coverage report says that the method ran. Undefined if it does not list the method. */
export type Coverage = (method: Endpoint) => boolean | undefined;

export function methodTests(analysis: Analysis, coverage?: Coverage): (method: Endpoint) => MethodTests {
  const rowsOf = linkedTests(analysis);
  return (method) => {
    const tests = rowsOf(method)
      .filter(
        ({ test, link }) =>
          !(test.endpoint && neverRuns(test.endpoint)) && !(link && analysis.held.has(link)),
      )
      .map(({ test }): TestOfMethod => ({ test, how: 'linked', reason: ['linked'] }));
    return { status: tests[0]?.how ?? (coverage?.(method) ? 'executed' : 'none'), tests };
  };
}

/** The production methods that a test calls, or reaches by a request or a command. */
export const methodsOfTest = ({ traces }: Analysis, test: Endpoint): Endpoint[] =>
  [...calledBy(traces, bodyAt(test))].flatMap((method) =>
    method?.container.source.side === 'production' ? method : [],
  );

/** Constructors and magic methods need none. But `__invoke` is all the work of an invokable class. */
export function needsTest({ traces }: Analysis, method: Endpoint): boolean {
  const name = foldCase(method.name ?? '');
  const isDeclaration = () => FRAMEWORKS.some(({ needsNoLink }) => needsNoLink?.(method, traces.code));
  return isPublicWithBody(method) && (!name.startsWith('__') || name === '__invoke') && !isDeclaration();
}

// What the console and the Markdown say about a changed method's tests.
import { listOf, type Message, say } from '../core/message.js';
import type { Member, MethodImpact, Result } from '../core/result/result.js';
import { fullLabel, shortLabel } from './wording.js';

export const TESTS_A_METHOD = 3;

export const lacksTest = (changed: MethodImpact): boolean =>
  changed.needsTest && changed.found.status === 'none';

/** Those that need a test or have a link. None without the base, where every method counts as added. */
export const changedMethods = ({ impact, missingBase }: Result): MethodImpact[] =>
  impact && !missingBase ? impact.methods.filter((each) => each.tests.length > 0 || each.needsTest) : [];

export const methodsWithoutTests = (result: Result): MethodImpact[] =>
  changedMethods(result).filter(lacksTest);

/** The surest few. Each reason goes right after the test's name: a link's kind in brackets, any other after a colon. */
export function firstTests({ tests, found }: MethodImpact, most: number) {
  const kinds = new Map(tests.map((test) => [fullLabel(test), test.kind]));
  const shown = found.tests.slice(0, most).map((test): { test: Member; reason: Message } => {
    const kind = test.how === 'linked' && kinds.get(fullLabel(test));
    return { test, reason: kind ? [` (${kind})`] : [': ', ...test.reason] };
  });
  // The search for indirect tests stops early.
  return { shown, more: found.tests.length > most ? [`and at least ${found.tests.length - most} more`] : [] };
}

/** For a method with no test: why its links do not count, and where a test could go. */
export function hintsOn({ tests, classTests, hasPlaceholder }: MethodImpact): Message[] {
  const files = [...new Set(classTests.map(({ file }) => file))];
  if (hasPlaceholder) return [say`Its placeholder is not paired yet.`];
  if (tests.length > 0)
    return [
      say`Linked to ${listOf(tests, shortLabel)}, but a link in doubt or a test that never runs does not count.`,
    ];
  return files.length > 0 ? [say`Its class has tests in ${listOf(files, String)}.`] : [];
}

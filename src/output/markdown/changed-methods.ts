// The methods that a change adds or edits, and their tests.
import { count } from '../../core/message.js';
import type { MethodImpact, Result } from '../../core/result/result.js';
import {
  changedMethods,
  hintsOn,
  methodsWithoutTests,
  TESTS_A_METHOD,
  testsWithReasons,
} from '../changed-methods.js';
import { shortLabel } from '../wording.js';
import { folded, paragraph, type Section, table } from './document.js';
import { cell, type LineUrl, memberLink, testsCell } from './tables.js';
import { code, markdownOf } from './text.js';

const STATUSES = {
  linked: "a marker links the two, and the link's kind is in brackets",
  direct: 'a test calls it, or sends a request or command to it',
  indirect: 'a test reaches it through other code',
  executed: 'the coverage report says that it ran',
};

/** Never folded. */
export function withoutTestsTable(result: Result, lineUrl: LineUrl): Section[] {
  const rows = methodsWithoutTests(result).map((changed) => [
    memberLink(changed.method, lineUrl),
    changed.status,
    [code(changed.method.file), ...hintsOn(changed).map(markdownOf)].join('<br>'),
  ]);
  if (rows.length === 0) return [];
  const caveat =
    'This goes by reading the code, which misses some tests, such as those that reach a method through a template.';
  return [
    ...table('No test found', 'method', ['Method', 'Change', 'Where'], rows, true),
    ...(result.request.coverage.length > 0 ? [] : [paragraph(`<sub>${caveat}</sub>`)]),
  ];
}

export function changedMethodsTable(result: Result, lineUrl: LineUrl, isFolded = false): Section[] {
  const without = new Set(methodsWithoutTests(result));
  const methods = changedMethods(result).filter((changed) => !without.has(changed));
  const testsOf = (changed: MethodImpact) => {
    const tests = testsWithReasons(changed).map(
      ({ test, reason }) => memberLink(test, lineUrl) + markdownOf(reason),
    );
    return tests.length > 0 ? cell(tests, String, '<br>', TESTS_A_METHOD) : '';
  };
  const rows = [
    ...methods.map((changed) => [
      memberLink(changed.method, lineUrl),
      changed.status,
      changed.found.status,
      testsOf(changed),
    ]),
    ...(result.impact?.deleted ?? [])
      .filter(({ tests }) => tests.length > 0)
      .map(({ method, tests }) => [
        code(shortLabel(method)),
        'deleted',
        'was linked',
        testsCell(tests, lineUrl),
      ]),
  ];
  const key = Object.entries(STATUSES)
    .filter(([status]) => methods.some(({ found }) => found.status === status))
    .map(([status, meaning]) => `**${status}**: ${meaning}.`);
  const title = isFolded ? undefined : 'Changed methods and their tests';
  return table(title, 'method', ['Method', 'Change', 'Status', 'Tests'], rows, isFolded).map((section) => {
    const withKey = { ...section, tail: `\n\n<sub>${key.join(' ')}</sub>${section.tail}` };
    return isFolded ? folded(`The tests of ${count(rows.length, 'changed method')}`, withKey) : withKey;
  });
}

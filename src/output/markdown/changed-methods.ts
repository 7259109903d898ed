// The methods that a change adds or edits, and their tests.
import { count } from '../../core/message.js';
import type { MethodImpact, Result } from '../../core/result/result.js';
import {
  changedMethods,
  firstTests,
  hintsOn,
  methodsWithoutTests,
  TESTS_A_METHOD,
} from '../changed-methods.js';
import { MEANINGS } from '../folders.js';
import { shortLabel } from '../wording.js';
import { folded, paragraph, type Section, table } from './document.js';
import { type LineUrl, memberLink, testsCell } from './tables.js';
import { code, markdownOf } from './text.js';

/** Never folded. */
export function withoutTestsTable(result: Result, lineUrl: LineUrl): Section[] {
  const rows = methodsWithoutTests(result).map((changed) => [
    memberLink(changed.method, lineUrl),
    changed.status,
    [code(changed.method.file), ...hintsOn(changed).map(markdownOf)].join('<br>'),
  ]);
  if (rows.length === 0) return [];
  const caveat =
    result.request.coverage.length > 0 ? '' : ' Tests are found by reading the code, which misses some.';
  return [
    ...table(undefined, 'method', ['No test found for', 'Change', 'Where'], rows, true),
    paragraph(`Add a test, or link one that runs the method.${caveat}`),
  ];
}

export function changedMethodsTable(result: Result, lineUrl: LineUrl, isFolded = false): Section[] {
  const without = new Set(methodsWithoutTests(result));
  const methods = changedMethods(result).filter((changed) => !without.has(changed));
  const testsOf = (changed: MethodImpact) => {
    const { shown, more } = firstTests(changed, TESTS_A_METHOD);
    return [...shown.map(({ test, reason }) => memberLink(test, lineUrl) + markdownOf(reason)), ...more].join(
      '<br>',
    );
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
  const key = Object.entries(MEANINGS)
    .filter(([status]) => methods.some(({ found }) => found.status === status))
    .map(([status, meaning]) => `**${status}**: ${meaning}.`);
  const title = isFolded ? undefined : 'Changed methods and their tests';
  return table(title, 'method', ['Method', 'Change', 'Status', 'Tests'], rows, isFolded).map((section) => {
    const withKey = key[0] ? { ...section, tail: `\n\n<sub>${key.join(' ')}</sub>${section.tail}` } : section;
    return isFolded ? folded(`The tests of ${count(rows.length, 'changed method')}`, withKey) : withKey;
  });
}

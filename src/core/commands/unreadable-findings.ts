import type { Analysis } from '../links/analysis.js';
import type { UnreadableUse } from '../links/graph.js';
import type { Placeholder } from '../links/placeholders.js';
import { readable } from '../php/bytes.js';
import { callName } from '../php/names.js';
import type { Source } from '../project/source.js';
import { type Advice, finding, type Finding } from './finding.js';
import { say } from './phrase.js';
import { selects } from './request.js';
import { selectedReferences } from './selection.js';

/** Stands for a placeholder that is there but cannot be told. */
const SOME_PLACEHOLDER = '@';

export function unreadableFindings(analysis: Analysis, path: string, placeholders: Placeholder[]): Finding[] {
  const { unreadableUses, unreadableFiles } = analysis.graph;
  const selectedIds = new Set(placeholders.map(({ id }) => id));
  const isSelected = (source: Source, ids: string[]) =>
    selects(path, source) || ids.some((id) => selectedIds.has(id));

  const findings = unreadableUses.filter((use) => isSelected(use.source, use.placeholders)).map(useFinding);
  if (unreadableFiles.size === 0) return findings;
  const targets = new Set(
    selectedReferences(analysis, path).map(
      ({ resolution }) => resolution.status === 'broken' && resolution.source,
    ),
  );
  for (const { source, placeholders: held } of unreadableFiles.values()) {
    const ids = source.isUnopened ? [SOME_PLACEHOLDER, ...selectedIds] : held;
    if (isSelected(source, ids) || targets.has(source)) findings.push(unreadableFile(source, ids));
  }
  return findings;
}

export function unreadableFile(source: Source, placeholders: string[] = []): Finding {
  const { why = '', next = '', at = 0 } = source.problem ?? {};
  // The reason quotes the file, so its quoted parts are the user's text.
  const reason = why.split(/(".+?")(?= |$)/s).map((part, index) => (index % 2 ? { code: part } : part));
  return finding(
    'unreadable-file',
    { source, at },
    '',
    [say`This file cannot be read: ${reason}.`, [next]],
    placeholders,
  );
}

function useFinding(use: UnreadableUse): Finding {
  const { marker, fault, placeholders } = use;
  const { value } = marker;
  const subject = readable(
    value.type === 'placeholder' ? value.id : value.type === 'target' ? value.className : value.source,
  );
  const ids = placeholders.length === 0 && /^["']@/.test(subject) ? [SOME_PLACEHOLDER] : placeholders;
  const rule = fault === 'invalid-placeholder' ? fault : 'unreadable-link';
  const excerpt = subject.length > 120 ? `${subject.slice(0, 120)}...` : subject;
  return finding(rule, { ...use, at: marker.at }, subject.replace(/\s+/g, ' '), explain(use, excerpt), ids);
}

function explain({ fault, marker, source }: UnreadableUse, subject: string): Advice {
  switch (fault) {
    case 'invalid-placeholder':
      return [
        say`Invalid placeholder format: ${subject}.`,
        say`Write ${'@'} or ${'@@'}, a letter, then letters, digits, ${'_'} or ${'-'}.`,
      ];
    case 'computed':
      return [
        say`${subject} is only known when the code runs.`,
        say`Write it with strings, ${'X::class'} and ${'.'} alone.`,
      ];
    case 'malformed':
      if (marker.value.type === 'malformed' && marker.value.meant) {
        return [
          say`A Pest call takes the class and the method as one argument, not as ${subject}.`,
          say`Write ${readable(marker.value.meant)}.`,
        ];
      }
      return marker.form === 'call'
        ? [
            say`${subject} names no class.`,
            say`Write ${"Cart::class.'::add'"}, or a placeholder such as ${"'@add'"}.`,
          ]
        : [
            say`${subject} is not a link.`,
            say`Give a class and a method, or a placeholder such as ${"'@add'"} alone.`,
          ];
    case 'computed-name':
      return [
        say`The name of this test is computed, so nothing can link back to it.`,
        say`Give it and its ${'describe()'} blocks fixed names, and use a dataset for what varies.`,
      ];
    case 'not-a-method':
      return [say`A link does not belong here.`, say`Move it to a method of a named class.`];
    case 'describe':
      return [say`A link on ${'describe()'} cannot be followed.`, say`Put it on each test inside.`];
    case 'todo':
    case 'arch':
      return [
        say`A link on ${`${fault}()`} cannot be followed.`,
        say`Make it a ${'test()'} or an ${'it()'}, or remove the link.`,
      ];
    case 'hook':
      return [
        say`A link on a call that defines no test cannot be followed.`,
        say`Move it to a ${'test()'} or an ${'it()'}.`,
      ];
    case 'closure':
      return [
        say`A link on a test that is defined in a closure cannot be followed.`,
        say`Put the test directly in the file or in a ${'describe()'}, and use a dataset for what varies.`,
      ];
    case 'wrapper':
      return [
        say`A link on a chain that does not start at ${'test()'} or ${'it()'} cannot be followed: the test's name is only known when the code runs.`,
        say`Call ${'test()'} or ${'it()'} directly, or remove the link.`,
      ];
    case 'after-expect':
      return [
        say`After ${'->expect()'}, Pest calls ${`${callName(marker.role)}()`} on the value under test, and the test fails.`,
        say`Move the call before ${'->expect()'}.`,
      ];
    case 'wrong-side':
      return source.side === 'test'
        ? [
            say`${'#[TestedBy]'} belongs on production code, and this is test code: it is under ${'autoload-dev'}, in a suite of ${'phpunit.xml'}, or in a folder of tests.`,
            say`Use ${'#[LinksAndCovers]'} or ${'#[Links]'} here, or move the class.`,
          ]
        : [
            say`This marker belongs on a test, and this is production code.`,
            say`Use ${'#[TestedBy]'}, or put the folder under ${'autoload-dev'} in ${'composer.json'}.`,
          ];
  }
}

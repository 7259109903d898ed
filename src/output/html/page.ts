// The report as one page that loads nothing. It can be read without its script, which only filters.
import load from '../../core/libraries.cjs';
import { count, plainText, withSeparators } from '../../core/message.js';
import type { ReportedMethod, Result } from '../../core/result/result.js';
import { countOf, type Entry, entryLabel, MEANINGS, statusesIn, testedShare, treeOf } from '../folders.js';
import { printable } from '../printable.js';
import { placeLabel, shortLabel, testLabel } from '../wording.js';
import { SCRIPT, STYLE } from './assets.js';

const MOST_TESTS = 10;

const text = (raw: string): string => printable(raw).replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);
const aside = (raw: string): string => ` <small>${text(raw)}</small>`;
const hashOf = (code: string): string =>
  `'sha256-${load.crypto().createHash('sha256').update(code).digest('base64')}'`;

export function htmlOf({ report, findings }: Result, title: string): string {
  const methods = report?.methods ?? [];
  const root = treeOf(methods);
  const legend = statusesIn(methods).map(
    (status) =>
      `<li><b class="${status}">${status}</b> <span>${withSeparators(countOf(methods, status))}</span>${aside(MEANINGS[status])}</li>`,
  );
  const unread = findings
    .filter(({ rule }) => rule === 'unreadable-file')
    .map((finding) => `<p class="gap">${text(`${placeLabel(finding)} ${plainText(finding.message)}`)}</p>`);
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src ${hashOf(SCRIPT)}">
<title>Tests of ${text(title)}</title>
<style>${STYLE}</style>
<main>
<h1>Tests of ${text(title)}</h1>
<p>${testedShare(methods)}.</p>
<ul id="legend">${legend.join('')}</ul>${unread.join('')}
<p id="filters" hidden><input type="search" id="search" aria-label="Filter by method or file" placeholder="Filter by method or file">
<label><input type="checkbox" id="gaps"> Only where no test was found</label> <output id="count"></output></p>
${methods.length > 0 ? entryHtml(root, '', methods.length) : ''}
</main>
<script>${SCRIPT}</script>
</html>
`;
}

function entryHtml(entry: Entry, parent: string, total: number): string {
  const { path, entries, methods } = entry;
  const name = entryLabel(entry).slice(parent ? parent.length + 1 : 0);
  const inside =
    entries.length > 0 ? entries.map((inner) => entryHtml(inner, path, total)) : methods.map(methodHtml);
  const counts = statusesIn(methods).map((status) => ({ status, amount: countOf(methods, status) }));
  const label = counts.map(({ status, amount }) => `${amount} ${status}`).join(', ');
  const bar = counts.map(({ status, amount }) =>
    amount > 0 ? `<i class="${status}" style="flex:${amount}"></i>` : '',
  );
  const gaps = countOf(methods, 'none');
  return `<details class="entry"${methods.length > total / 2 ? ' open data-main' : ''}><summary>\
<span class="name">${path ? text(name) : 'All folders'}</span>\
<span class="gap">${gaps > 0 ? `${withSeparators(gaps)} none` : ''}</span>\
<small>${count(methods.length, 'method')}</small>\
<span class="bar" role="img" aria-label="${label}" title="${label}">${bar.join('')}</span></summary>
${inside.join('\n')}</details>`;
}

function methodHtml({ method, status, tests }: ReportedMethod): string {
  const row = `<b class="${status}">${status}</b><span class="name">${text(shortLabel(method))}${aside(placeLabel(method))}</span>`;
  if (tests.length === 0) return `<div class="method">${row}</div>`;
  const items = tests
    .filter(({ how }, index) => how === 'linked' || index < MOST_TESTS)
    .map(
      (test) => `<li>${text(`${testLabel(test)}: ${plainText(test.reason)}`)}${aside(placeLabel(test))}</li>`,
    );
  if (items.length < tests.length) items.push(`<li>and ${tests.length - items.length} more</li>`);
  return `<details class="method"><summary>${row}</summary><ul>${items.join('')}</ul></details>`;
}

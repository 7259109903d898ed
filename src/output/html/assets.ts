// What the report's page carries with it.
export const STYLE = `
:root { color-scheme: light dark; --faint: #59636e; --line: #8883; --gap: #c21f2b; font: 15px/1.5 system-ui, sans-serif }
.linked { --tone: #14532d } .direct { --tone: #2f9e5b } .indirect, .executed { --tone: #a3c9e8 } .none { --tone: #e5484d }
@media (prefers-color-scheme: dark) {
  :root { --faint: #a3adb8; --gap: #ff8b8b }
  .linked { --tone: #a7f3c4 } .indirect, .executed { --tone: #3d6485 }
}
main { max-width: 62rem; margin: 1.5rem auto; padding: 0 1rem }
h1 { margin: 0; font-size: 1.5rem }
[hidden] { display: none !important }
small, output { color: var(--faint) } output { margin-left: 1rem }
b { flex: none; display: inline-block; width: 6rem; font-weight: 500 }
b::before { content: ''; display: inline-block; width: .7rem; height: .7rem; margin-right: .4rem; background: var(--tone) }
.gap, b.none { color: var(--gap); font-weight: 600 }
#legend { padding: 0; list-style: none } #legend span { width: 3.5rem; margin-right: .6rem }
@media (max-width: 40rem) { summary > small { display: none } }
#search { width: 18rem; max-width: 100%; margin-right: 1rem; padding: .3rem .5rem; font: inherit }
.entry > :not(summary) { margin-left: min(1.25rem, 2vw) }
summary, div.method { display: flex; gap: .6rem; align-items: center; padding: .2rem 0; border-top: 1px solid var(--line) }
summary { cursor: pointer } summary:hover { background: var(--line) }
summary::before, div.method::before { content: ''; flex: none; width: .7rem }
summary::before { content: '▸' / '' } [open] > summary::before { content: '▾' / '' }
summary > small, #legend span { display: inline-block; width: 6.5rem; text-align: right }
.name, li { flex: 1; overflow-wrap: anywhere }
.method ul { margin: 0 0 .4rem }
.bar { display: flex; gap: 1px; flex: none; width: min(13rem, 20vw); height: .7rem } .bar i { min-width: 3px; background: var(--tone) }
.bar i, b::before { forced-color-adjust: none; print-color-adjust: exact }
`;

// Folders open by themselves only for few matches, since drawing thousands of rows takes long.
export const SCRIPT = `
const [filters, search, gaps, count] = ['filters', 'search', 'gaps', 'count'].map((id) => document.getElementById(id));
const entries = [...document.querySelectorAll('.entry')];
const methods = [...document.querySelectorAll('.method')].map((row) =>
  ({ row, name: row.querySelector('.name').textContent.toLowerCase(), isGap: !!row.querySelector('.none') }));
filters.hidden = false;
filters.oninput = () => {
  const wanted = search.value.trim().toLowerCase();
  for (const { row, name, isGap } of methods) row.hidden = !name.includes(wanted) || (gaps.checked && !isGap);
  const found = methods.filter(({ row }) => !row.hidden).length;
  const isFiltered = wanted !== '' || gaps.checked;
  for (const entry of entries) {
    entry.hidden = !entry.querySelector('.method:not([hidden])');
    entry.toggleAttribute('open', isFiltered && found <= 300 ? !entry.hidden : 'main' in entry.dataset);
  }
  count.value = isFiltered ? found + ' of ' + methods.length + ' methods' : '';
};
`;

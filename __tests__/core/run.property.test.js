import { diffChars } from 'diff';
import fc from 'fast-check';
import { runCore } from '../support/core.js';
import { endsOf, filesOf, projectModel } from '../support/generated-project.js';
import { linksAsPhpReads } from '../support/php.js';

const OPTIONS = { seed: 20261220, numRuns: Number(process.env.PROPERTY_RUNS ?? 50) };

const line = (from, to, role = from.role) => `${from.owner} ${role} ${to.target}`;
const withoutTags = (lines) => lines.filter((text) => !/^[^]*? see /.test(text));
const pairsOf = (ends) =>
  ends
    .filter((end) => end.isMethod)
    .flatMap((method) => ends.filter((end) => !end.isMethod).map((test) => [method, test]));

/** The text less every marker, import and docblock frame, and less the blanks that go with them. */
function withoutLinks(text) {
  const string = String.raw`'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"`;
  const args = String.raw`\((?:${string}|[^'")])*\)`;
  const body = String.raw`(\{ \$text.*?\$text\]; \})`;
  const pieces = [
    body,
    String.raw`(?:[ \t]*\r?\n[ \t]*)?->links\w*${args}`,
    String.raw`#\[[\w\\]*(?:TestedBy|Links\w*)${args}\](?: |\r?\n[ \t]*)?`,
    String.raw`(?:, [\w\\]*(?:TestedBy|Links\w*)${args})+|, (?=\])`,
    String.raw`use [^;]*;\r?\n`,
  ];
  return text.replace(new RegExp(pieces.join('|'), 'g'), '$1');
}

/** Edits may add and remove links and blanks. Every other byte stays, and so do the line ends of the lines that stay. */
function expectOnlyLinksChanged(before, after) {
  for (const [path, text] of Object.entries(before)) {
    const changed = diffChars(
      withoutLinks(text),
      withoutLinks(after[path].replace(/@see [^\r\n]*?(?= \*\/|\r?\n)/g, '')),
    ).filter((part) => part.added || part.removed);
    expect({ path, changed: changed.map(({ value }) => value).join('') }).toEqual({
      path,
      changed: expect.stringMatching(/^[ \t\r\n/*]*$/),
    });
    const untouched = text
      .split(/(?<=\n)/)
      .filter(
        (row) =>
          !/TestedBy|links|Links|function|\/\*\*|^\r?\n$|->group/.test(
            row.replace(/\{ \$text.*/, 'function'),
          ),
      );
    const rows = after[path].split(/(?<=\n)/);
    let at = 0;
    const lostRows = untouched.filter((row) => (at = rows.indexOf(row, at) + 1) === 0);
    expect({ path, lostRows }).toEqual({ path, lostRows: [] });
    if (!/(?<!\r)\n/.test(text)) expect(after[path]).not.toMatch(/(?<!\r)\n/);
    if (!text.includes('\r')) expect(after[path]).not.toContain('\r');
  }
}

test("after pair, PHP reads each placeholder's links as exactly methods × tests", async () => {
  await fc.assert(
    fc.asyncProperty(projectModel, async (holders) => {
      const ends = endsOf(holders);
      const isPaired = (id) =>
        new Set(ends.filter(({ member }) => member.marks.includes(id)).map(({ isMethod }) => isMethod))
          .size === 2;
      const orphans = ends.flatMap((end) =>
        end.member.marks.filter((id) => !isPaired(id)).map((id) => `${end.owner} ${end.role} ${id}`),
      );
      const links = pairsOf(ends)
        .filter(([method, test]) => method.member.marks.some((id) => test.member.marks.includes(id)))
        .flatMap(([method, test]) => [line(method, test), line(test, method)]);

      const before = filesOf(holders);
      const { code, files } = runCore(before, 'pair');
      expect(await linksAsPhpReads(files)).toEqual([...links, ...orphans].sort());
      expect(code).toBe(orphans.length > 0 ? 1 : 0);
      expect(runCore(files, 'pair').json.changedFiles).toEqual([]);
      expectOnlyLinksChanged(before, files);
    }),
    OPTIONS,
  );
});

test('after sync --prune --force, validate --strict passes and no link with two ends is lost', async () => {
  const SIDES = ['none', 'none', 'both', 'method', 'test', 'twice'];
  const choices = fc.array(fc.nat(SIDES.length - 1), { minLength: 40, maxLength: 40 });
  await fc.assert(
    fc.asyncProperty(projectModel, choices, async (model, picks) => {
      const holders = JSON.parse(JSON.stringify(model));
      const ends = endsOf(holders);
      const kept = [];
      for (const [n, end] of ends.entries()) {
        end.member.marks = [];
        if (picks.at(-1 - n) < 2)
          end.member.links.push({ className: end.isMethod ? 'Tests\\GoneTest' : 'App\\Gone', name: 'gone' });
      }
      for (const [n, [method, test]] of pairsOf(ends).entries()) {
        const sides = SIDES[picks[n % picks.length]];
        if (sides === 'none') continue;
        if (sides !== 'test') method.member.links.push(test, ...(sides === 'twice' ? [test] : []));
        if (sides !== 'method') test.member.links.push(method);
        kept.push(line(method, test), line(test, method, sides === 'method' ? 'covers' : test.role));
      }

      const before = filesOf(holders);
      const { code, files } = runCore(before, 'sync --prune --force');
      expect(withoutTags(await linksAsPhpReads(files))).toEqual(kept.sort());
      expect(code).toBe(0);
      expect(runCore(files, 'validate --strict').json.findings).toEqual([]);
      expect(runCore(files, 'sync --prune --force').json.changedFiles).toEqual([]);
      expectOnlyLinksChanged(before, files);
    }),
    OPTIONS,
  );
});

test('whichever method or test is renamed or deleted, the links of all the others stay', async () => {
  await fc.assert(
    fc.asyncProperty(projectModel, fc.nat(), fc.boolean(), async (model, pick, isRename) => {
      const holders = JSON.parse(JSON.stringify(model));
      const ends = endsOf(holders);
      for (const { member } of ends) member.marks = [];
      for (const [method, test] of pairsOf(ends)) {
        method.member.links.push(test);
        test.member.links.push(method);
      }
      const { member: victim } = ends[pick % ends.length];
      victim.name = 'test_renamed';
      if (!isRename)
        for (const holder of holders) holder.members = holder.members.filter((member) => member !== victim);

      const { code, files } = runCore(filesOf(holders), 'sync --prune --force');
      const links = pairsOf(endsOf(holders)).flatMap(([method, test]) => [
        line(method, test),
        line(test, method),
      ]);
      expect(withoutTags(await linksAsPhpReads(files))).toEqual(links.sort());
      expect(code).toBe(0);
      expect(runCore(files, 'validate --strict').json.findings).toEqual([]);
    }),
    OPTIONS,
  );
});

// The other half of "no false alarms": whatever breaks a link, the check must say so.
import fc from 'fast-check';
import { runCore } from '../../support/core.js';
import { LAYOUTS } from '../../support/layouts.js';
import { classFile, method, pestFile, testMethod } from '../../support/php-source.js';

const SEED = 20261220;
const RUNS = Number(process.env.BREAKAGE_RUNS ?? 3);

const shortName = ({ name }) => name.split('\\').at(-1);
const membersOf = (holder, isTest) => {
  if (!isTest) return ['create', 'archive'];
  return holder.parent ? ['testCreatesOne', 'testArchivesOne'] : ['creates one', 'archives one'];
};

/** The layout's files, with the first method of each class linked to the first test of each test file, and so on. */
function linkedFiles({ files, classes, tests }) {
  const header = ({ parent }) => (parent ? `extends \\${parent}` : '');
  const asClass = (holder, members) => classFile(holder.name, members.join('\n'), header(holder));
  const sources = [
    ...classes.map((holder) => [
      holder.path,
      asClass(
        holder,
        membersOf(holder, false).map((name, n) => method(name, [`@p${n}`])),
      ),
    ]),
    ...tests.map((holder) => {
      const names = membersOf(holder, true);
      return [
        holder.path,
        holder.parent
          ? asClass(
              holder,
              names.map((name, n) => testMethod(name, [`@p${n}`])),
            )
          : pestFile(names.map((name, n) => `it('${name}', function () {})->linksAndCovers('@p${n}');\n`)),
      ];
    }),
  ];
  return runCore({ ...files, ...Object.fromEntries(sources) }, 'fix').files;
}

/** Drops, doubles or replaces one letter. The first stays, and a change of case would name the same thing. */
function misspell(word, { at, how }) {
  const letters = [...word.matchAll(/[a-z]/g)].map(({ index }) => index).filter((index) => index > 0);
  const index = letters[at % letters.length];
  return word.slice(0, index) + ['', word[index].repeat(2), 'q'][how] + word.slice(index + 1);
}

const replaceIn = (files, holders, from, to) =>
  Object.fromEntries(holders.map(({ path }) => [path, files[path].replaceAll(from, to)]));

// Each gives the files that it changes. `others` are the classes or tests on the other side.
const OF_A_CLASS = {
  'is deleted': ({ holder }) => ({ [holder.path]: null }),
  'is misspelt with its file': ({ files, holder, typo }) => {
    const [from, to] = [shortName(holder), misspell(shortName(holder), typo)];
    return {
      [holder.path]: null,
      [holder.path.replace(`${from}.php`, `${to}.php`)]: files[holder.path].replace(
        `class ${from}`,
        `class ${to}`,
      ),
    };
  },
  'is misspelt in the links to it': ({ files, holder, others, typo }) =>
    replaceIn(
      files,
      others,
      new RegExp(`\\b${shortName(holder)}(?=[;:'])`, 'g'),
      misspell(shortName(holder), typo),
    ),
};
const OF_A_MEMBER = {
  'is deleted': ({ files, holder, member }) => {
    const declaration = String.raw`it\('${member}'[^;]*;| {4}(?:/\*\*|#\[)[^{]*function ${member}\(\)[^}]*\}`;
    return replaceIn(files, [holder], new RegExp(declaration, 'g'), '');
  },
  'is misspelt': ({ files, holder, member, typo }) =>
    replaceIn(files, [holder], new RegExp(`(?<=function |it\\(')${member}`, 'g'), misspell(member, typo)),
  'is misspelt in the links to it': ({ files, holder, others, member, typo }) =>
    replaceIn(
      files,
      others,
      new RegExp(`(?<=\\b${shortName(holder)}(?:::|', '|::class, '|::class\\.'::))${member}`, 'g'),
      misspell(member, typo),
    ),
};

const picks = fc.record({ member: fc.nat(1), typo: fc.record({ at: fc.nat(99), how: fc.nat(2) }) });

describe.each(LAYOUTS)('in $name', (layout) => {
  const files = linkedFiles(layout);

  test('the links are whole to begin with', () => {
    const totalLinks = 2 * layout.classes.length * layout.tests.length;
    expect(runCore(files, 'validate --strict').json).toMatchObject({ totalLinks, findings: [] });
  });

  describe.each([
    { whole: 'class', part: 'method', holders: layout.classes, others: layout.tests },
    { whole: 'test file', part: 'test', holders: layout.tests, others: layout.classes },
  ])('the check is not silent when', ({ whole, part, holders, others }) => {
    const cases = (subject, breakages, isMember) =>
      Object.entries(breakages).map(([what, apply]) => ({ title: `a ${subject} ${what}`, apply, isMember }));

    test.each([...cases(whole, OF_A_CLASS, false), ...cases(part, OF_A_MEMBER, true)])(
      '$title',
      ({ apply, isMember }) => {
        for (const [n, holder] of holders.entries()) {
          for (const { member: index, typo } of fc.sample(picks, {
            seed: SEED + n,
            numRuns: RUNS,
            unbiased: true,
          })) {
            const member = membersOf(holder, part === 'test')[index];
            const { code, json } = runCore(
              { ...files, ...apply({ files, holder, others, member, typo }) },
              'validate',
            );

            // The one honest doubt: a parent that is not installed may declare the method.
            const isDoubtful = isMember && holder.isOpen === true;
            const [level, rule] = isDoubtful ? ['notice', 'unverified-link'] : ['error', 'orphan-link'];
            const reported = json.findings.filter(
              (finding) => finding.level === level && finding.rule === rule,
            );
            const broken = { path: holder.path, member, typo };
            expect({ broken, code, reportedIn: [...new Set(reported.map(({ file }) => file))] }).toEqual({
              broken,
              code: isDoubtful ? 0 : 1,
              reportedIn: others.map(({ path }) => path).sort(),
            });
          }
        }
      },
    );
  });
});

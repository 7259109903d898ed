// Whatever is renamed, moved or deleted, a prune loses no link, makes none up and changes no kind.
import fc from 'fast-check';
import { Codebase, labelOf, linksIn } from '../../support/codebase.js';
import { runCore } from '../../support/core.js';
import { runOnCommits } from '../../support/history.js';

const OPTIONS = {
  seed: Number(process.env.PROPERTY_SEED ?? 20261220),
  numRuns: Number(process.env.PROPERTY_RUNS ?? 40),
};
const TIMEOUT = 120_000 + OPTIONS.numRuns * 1000;

const CLASSES = ['Cart', 'Order', 'Invoice'];
// Every class has the same few names, so a name alone does not tell where something went.
const NAMES = {
  class: ['add', 'total', 'cancel'],
  pest: ['adds one', 'sums up', 'is cancelled'],
  phpunit: ['testAddsOne', 'testSumsUp', 'testIsCancelled'],
};
// One for each step.
const NEW_WORDS = ['Basket', 'Ledger', 'Parcel', 'Refund', 'Voucher', 'Stock', 'Wallet', 'Quote'];

const familyOf = ({ kind }) => (kind in NAMES ? kind : 'class');
const newName = (holder, word) =>
  ({ class: `handle${word}`, pest: `handles the ${word.toLowerCase()}`, phpunit: `testHandles${word}` })[
    familyOf(holder)
  ];
const newClassName = (holder, word) =>
  holder.className.replace(/\w+$/, familyOf(holder) === 'class' ? word : `${word}Test`);
const pick = (items, index) => items[index % items.length];

const index = fc.nat(17);
const holders = (...kinds) =>
  fc.array(fc.record({ kind: fc.constantFrom(...kinds), size: fc.integer({ min: 1, max: 3 }) }), {
    minLength: 1,
    maxLength: CLASSES.length,
  });
const startingPoints = fc.record({
  classes: holders('plain', 'model'),
  tests: holders('pest', 'phpunit'),
  links: fc.array(fc.record({ method: index, test: index, kind: fc.constantFrom('covers', 'links') }), {
    minLength: 1,
    maxLength: 8,
  }),
  hasTags: fc.boolean(),
});

function codebaseOf({ classes, tests, links, hasTags }, style) {
  const named = (list, nameOf) =>
    list.map(({ kind, size }, n) => [kind, nameOf(CLASSES[n]), NAMES[familyOf({ kind })].slice(0, size)]);
  const production = named(classes, (name) => `App\\Shop\\${name}`);
  const testing = named(tests, (name) => `Tests\\Shop\\${name}Test`);
  const labels = (list) =>
    list.flatMap(([, className, names]) => names.map((name) => `${className}::${name}`));
  const byEnds = new Map(
    links.map((link) => {
      const ends = [pick(labels(production), link.method), pick(labels(testing), link.test)];
      return [ends.join(), [...ends, link.kind]];
    }),
  );
  return new Codebase([...production, ...testing], [...byEnds.values()], { hasTags, style });
}

/** Each gives the calls on the codebase that carry it out. */
const REFACTORINGS = {
  'rename a member': ({ member, word }) => [
    ['move', labelOf(member), `${member.holder.className}::${newName(member.holder, word)}`],
  ],
  'move a member': ({ codebase, member, other }) => {
    const hasName = (holder) =>
      codebase.members.some((each) => each.holder === holder && each.name === member.name) ||
      // A link is only a name. If a deleted method's goes to another, or any in the comments style, nothing looks broken.
      codebase.members.some(({ markers }) =>
        markers.some(
          (each) =>
            each.holder === holder &&
            each.name === member.name &&
            (codebase.style === 'comments' || !codebase.members.includes(each.member)),
        ),
      );
    const fitting = codebase.holders.filter(
      (each) => familyOf(each) === familyOf(member.holder) && !hasName(each),
    );
    return fitting.length > 0
      ? [['move', labelOf(member), `${pick(fitting, other).className}::${member.name}`]]
      : [];
  },
  'move a member to a new file': ({ member, word }) => [
    ['move', labelOf(member), `${newClassName(member.holder, word)}::${member.name}`],
  ],
  'delete a member': ({ member }) => [['delete', labelOf(member)]],
  'rename a class': ({ member: { holder }, word, isByEditor }) => [
    ['renameClass', holder.className, newClassName(holder, word), { isByEditor }],
  ],
  'move a class': ({ member: { holder }, word, isByEditor }) => [
    ['renameClass', holder.className, holder.className.replace(/\\\w+/, `\\${word}`), { isByEditor }],
  ],
  'rename a namespace': ({ codebase, member, word, isByEditor }) =>
    codebase.holders
      .filter(({ className }) => className.startsWith(member.holder.className.replace(/\w+$/, '')))
      .map(({ className }) => [
        'renameClass',
        className,
        className.replace(/\\\w+/, `\\${word}`),
        { isByEditor },
      ]),
  'delete a class': ({ member }) => [['delete', member.holder.className]],
};

const steps = fc.array(
  fc.record({
    refactoring: fc.constantFrom(...Object.keys(REFACTORINGS)),
    subject: index,
    other: index,
    isByEditor: fc.boolean(),
    isCommitted: fc.boolean(),
  }),
  { minLength: 1, maxLength: NEW_WORDS.length },
);

/** All the files of each commit. The last has what was not committed too. */
function statesAfter(codebase, sequence, story) {
  const states = [codebase.files];
  story.log(codebase.livingLinks.join(', '));
  for (const [n, step] of sequence.entries()) {
    const member = pick(codebase.members, step.subject);
    if (!member) break;
    const calls = REFACTORINGS[step.refactoring]({ ...step, codebase, member, word: NEW_WORDS[n] });
    for (const [call, ...args] of calls) codebase[call](...args);
    if (step.isCommitted) states.push(codebase.files);
    story.log(`${JSON.stringify(calls)}${step.isCommitted ? ', committed' : ''}`);
  }
  return [...states, codebase.files];
}

const withoutKind = (link) => link.replace(/ (?:covers|links|tested-by) /, ' ');

test.each(['attributes', 'comments'])(
  'after any renames, moves and deletions, a prune leaves the links whose two ends live, or refuses with a finding (%s)',
  async (style) => {
    let refusals = 0;
    const property = fc.asyncProperty(startingPoints, steps, fc.context(), async (start, sequence, story) => {
      const codebase = codebaseOf(start, style);
      const { files, findings } = await runOnCommits(
        statesAfter(codebase, sequence, story),
        'sync --prune --force',
      );
      const [links, living] = [linksIn(files), codebase.livingLinks];
      if (findings.length === 0) {
        const { findings: left, seeTags } = runCore(files, 'validate --strict').json;
        expect({ links, left, deadTags: seeTags.orphans }).toEqual({ links: living, left: [], deadTags: [] });
        return;
      }
      // A refused link keeps its marker on the test, by its old name, and is never written with another kind.
      refusals++;
      story.log(findings.map(({ message }) => message).join('\n'));
      expect(living).toEqual(expect.arrayContaining(links.filter((link) => !link.includes(' tested-by '))));
      expect(living.map(withoutKind)).toEqual(expect.arrayContaining(links.map(withoutKind)));
      const kept = findings.filter(
        ({ file, rule }) => file.startsWith('tests/') && /^(?:orphan|unverified)-link$/.test(rule),
      );
      expect(kept.length).toBeGreaterThanOrEqual(living.filter((link) => !links.includes(link)).length);
    });
    await fc.assert(property, { ...OPTIONS, includeErrorInReport: true });
    if (process.env.PROPERTY_RUNS)
      process.stderr.write(`${style}: ${refusals} of ${OPTIONS.numRuns} ended with a finding.\n`);
  },
  TIMEOUT,
);

// Whatever is renamed, moved or deleted, a prune leaves exactly the links whose two ends live.
import fc from 'fast-check';
import { runCli } from '../support/cli.js';
import { Codebase, labelOf, linksIn, repositoryOf } from '../support/codebase.js';
import { runCore } from '../support/core.js';
import { commitAll, snapshot, write } from '../support/project.js';

const OPTIONS = {
  seed: Number(process.env.PROPERTY_SEED ?? 20261220),
  numRuns: Number(process.env.PROPERTY_RUNS ?? 4),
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

function codebaseOf({ classes, tests, links, hasTags }) {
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
  return new Codebase([...production, ...testing], [...byEnds.values()], { hasTags });
}

/** Each gives the calls on the codebase that carry it out. */
const REFACTORINGS = {
  'rename a member': ({ member, word }) => [
    ['move', labelOf(member), `${member.holder.className}::${newName(member.holder, word)}`],
  ],
  'move a member': ({ codebase, member, other }) => {
    const hasName = (holder) =>
      codebase.members.some((each) => each.holder === holder && each.name === member.name);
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

test(
  'after any renames, moves and deletions, a prune leaves exactly the links whose two ends live',
  async () => {
    const property = fc.asyncProperty(startingPoints, steps, fc.context(), async (start, sequence, story) => {
      const codebase = codebaseOf(start);
      const root = repositoryOf(codebase.takeChanges());
      story.log(codebase.livingLinks.join(', '));
      for (const [n, step] of sequence.entries()) {
        const member = pick(codebase.members, step.subject);
        if (!member) break;
        const calls = REFACTORINGS[step.refactoring]({ ...step, codebase, member, word: NEW_WORDS[n] });
        for (const [call, ...args] of calls) codebase[call](...args);
        (step.isCommitted ? commitAll : write)(root, codebase.takeChanges());
        story.log(`${JSON.stringify(calls)}${step.isCommitted ? ', committed' : ''}`);
      }

      const { code } = await runCli(root, 'sync --prune --force');
      const files = snapshot(root);
      const validated = runCore(files, 'validate --strict');
      expect({
        links: linksIn(files),
        findings: validated.json.findings.map(({ message }) => message),
        deadTags: validated.json.seeTags.orphans,
        syncCode: code,
        validateCode: validated.code,
      }).toEqual({ links: codebase.livingLinks, findings: [], deadTags: [], syncCode: 0, validateCode: 0 });
    });
    await fc.assert(property, { ...OPTIONS, includeErrorInReport: true });
  },
  TIMEOUT,
);

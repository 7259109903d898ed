// Random projects for the property tests: a model that says what is linked, and its files.
import fc from 'fast-check';
import { bytesOf } from './core.js';

const DESCRIPTIONS = [
  "doesn't fail",
  'costs $5 or "more"',
  'ends in \\',
  'crème brûlée',
  'voilà',
  'a */ b',
  'A::b()',
  'adds',
  'adds twice',
  'two\nlines',
  'it works',
  ' padded ',
];
const METHODS = ['add', 'list', 'größe', 'addTwice'];
const IDS = ['@a', '@b-1', '@A'];

const style = fc.record({
  eol: fc.constantFrom('\n', '\r\n', 'mixed'),
  indent: fc.constantFrom('    ', '\t', '  '),
  quote: fc.constantFrom("'", '"'),
  import: fc.constantFrom('plain', 'alias', 'group', 'qualified'),
  layout: fc.constantFrom('stacked', 'grouped', 'inline'),
  doc: fc.constantFrom('none', 'line', 'block'),
  ending: fc.constantFrom('\n', '', '\n?>\n<p>}</p>'),
});
const marks = fc.uniqueArray(fc.constantFrom(...IDS), { maxLength: 2 });
const members = (names) =>
  fc.uniqueArray(
    fc.record({
      name: fc.constantFrom(...names),
      marks,
      role: fc.constantFrom('covers', 'links'),
      isIt: fc.boolean(),
      isGrouped: fc.boolean(),
    }),
    {
      minLength: 1,
      maxLength: 4,
      selector: ({ name }) => name,
    },
  );

export const projectModel = fc
  .record({
    isLatin1: fc.boolean(),
    classes: fc.array(fc.record({ style, members: members(METHODS) }), { minLength: 1, maxLength: 3 }),
    pest: fc.array(fc.record({ style, members: members(DESCRIPTIONS) }), { minLength: 1, maxLength: 2 }),
    phpunit: fc.array(fc.record({ style, members: members(METHODS.map((name) => `test_${name}`)) }), {
      maxLength: 2,
    }),
  })
  .map(({ isLatin1, classes, pest, phpunit }) => {
    const encode = isLatin1 ? (text) => text : bytesOf;
    const holder = (kind, folder, namespace, name) => (entry, n) => ({
      kind,
      style: entry.style,
      // Namesakes in different namespaces, so that imports collide.
      path: `${folder}/N${n}/${name}.php`,
      namespace: `${namespace}\\N${n}`,
      name,
      members: entry.members.map((member) => ({ ...member, name: encode(member.name), links: [] })),
    });
    return [
      ...classes.map(holder('class', 'src', 'App', 'Cart')),
      ...pest.map(holder('pest', 'tests', 'Tests', 'FlowTest')),
      ...phpunit.map(holder('phpunit', 'tests', 'Tests', 'CartTest')),
    ];
  });

/** Every method and test, with the names that a link to it and a line from PHP give it. */
export function endsOf(holders) {
  return holders.flatMap((holder) =>
    holder.members.map((member) => {
      const className = `${holder.namespace}\\${holder.name}`;
      const name = holder.kind === 'pest' && member.isGrouped ? `group > ${member.name}` : member.name;
      const isMethod = holder.kind === 'class';
      const owner = `${holder.kind === 'pest' ? holder.path : className}::${name}`;
      return {
        member,
        isMethod,
        className,
        name,
        owner,
        target: `${className}::${name}`,
        role: isMethod ? 'tested-by' : member.role,
      };
    }),
  );
}

const literal = (text, { quote }) =>
  quote === "'" && !text.includes('\n')
    ? `'${text.replace(/[\\']/g, '\\$&')}'`
    : `"${text.replace(/[\\"$]/g, '\\$&').replaceAll('\n', '\\n')}"`;

export const BODY = `{ $text = "} {$this->a["k"]} #[TestedBy('@a')]"; /* ->links('@a') } */ return [$text]; }`;

function classSource({ kind, namespace, name, members: methods, style: how }) {
  const ours = 'TestFlowLabs\\TestingAttributes';
  const all = ['Links', 'LinksAndCovers', 'TestedBy'];
  const imports = {
    plain: all.map((short) => `use ${ours}\\${short};`),
    alias: all.map((short) => `use ${ours}\\${short} as My${short};`),
    group: [`use ${ours}\\{${all.join(', ')}};`],
    qualified: [],
  }[how.import];
  const prefix = { alias: 'My', qualified: `\\${ours}\\` }[how.import] ?? '';
  const methodSource = ({ name: method, marks: ids, links, role }) => {
    const attribute =
      prefix + (kind === 'class' ? 'TestedBy' : role === 'covers' ? 'LinksAndCovers' : 'Links');
    const items = [
      ...ids.map((id) => literal(id, how)),
      ...links.map((to) => `\\${to.className}::class, ${literal(to.name, how)}`),
    ].map((args) => `${attribute}(${args})`);
    const groups =
      how.layout === 'grouped' ? [`#[Other, ${items.join(', ')}]`] : items.map((item) => `#[${item}]`);
    const doc = { none: [], line: ['/** Keeps this. */'], block: ['/**', ' * Keeps this.', ' */'] }[how.doc];
    const code = [...groups, `public function ${method}() ${BODY}`];
    return [...doc, ...(how.layout === 'inline' ? [code.join(' ')] : code)].map((line) => how.indent + line);
  };
  return [
    '<?php',
    '',
    `namespace ${namespace};`,
    '',
    ...imports,
    '// Keeps this.',
    `class ${name}`,
    '{',
    ...methods.flatMap(methodSource),
    '}',
  ];
}

function pestSource({ members: tests, style: how }) {
  const testSource = ({ name, marks: ids, links, role, isIt, isGrouped }) => {
    const call = role === 'covers' ? 'linksAndCovers' : 'links';
    const args = [
      ...ids.map((id) => literal(id, how)),
      ...links.map((to) => `\\${to.className}::class . ${literal(`::${to.name}`, how)}`),
    ];
    const calls = (how.layout === 'grouped' && args.length > 0 ? [args.join(', ')] : args).map(
      (list) => `->${call}(${list})`,
    );
    const chain = [
      `${isIt ? 'it' : 'test'}(${literal(name, how)}, function () ${BODY})`,
      ...calls,
      "->group('x');",
    ];
    const lines =
      how.layout === 'stacked' ? chain.map((part, n) => (n ? how.indent + part : part)) : [chain.join('')];
    return isGrouped
      ? ["describe('group', function () {", ...lines.map((line) => how.indent + line), '});']
      : lines;
  };
  return ['<?php', '', '// Keeps this.', ...tests.flatMap(testSource)];
}

export function filesOf(holders) {
  return Object.fromEntries(
    holders.map((holder) => {
      const { eol, ending } = holder.style;
      const lines = holder.kind === 'pest' ? pestSource(holder) : classSource(holder);
      const ended = lines.map(
        (line, n) => line + (n === lines.length - 1 ? ending : eol === 'mixed' ? ['\n', '\r\n'][n % 2] : eol),
      );
      return [holder.path, ended.join('')];
    }),
  );
}

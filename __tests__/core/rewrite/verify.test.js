import { Source } from '../../../src/core/project/source.js';
import { plansOf } from '../../../src/core/rewrite/endpoint-plan.js';
import { verify } from '../../../src/core/rewrite/verify.js';
import { method, pest, pestFile, phpClass, times } from '../../support/php-source.js';

const source = (text) => new Source('src/Cart.php', 'production', true, () => text);
const nodesIn = ({ outline }) => [...outline.classes.flatMap(({ methods }) => methods), ...outline.tests];

/** `changesOf` gets the methods and tests of `text`, and its groups. */
const check = (text, edited, changesOf) => () => {
  const before = source(text);
  const changes = changesOf(
    nodesIn(before).map((node) => ({ node })),
    before.outline.groups.map(({ node }) => ({ node })),
  );
  return verify(before, source(edited), plansOf(changes));
};
const adding = (endpoint, next) => ({ endpoint, next });
const replacing = (endpoint, next) => ({ endpoint, old: { marker: endpoint.node.markers[0] }, next });
const testedBy = (member) => ({ role: 'tested-by', className: 'T', member });

describe('the check before writing', () => {
  const TEXT = phpClass('Cart', [method('other'), method('run', ['@cart'])]);
  const PAIRED = TEXT.replace("'@cart'", "'T', 'a'");
  const pairing = (edited, text = TEXT) => check(text, edited, ([, run]) => [replacing(run, testedBy('a'))]);

  test('passes the intended text, and gives the markers of the edited method', () => {
    expect([...pairing(PAIRED)()]).toMatchObject([[{ name: 'run' }, [{ value: { member: 'a' } }]]]);
  });

  test('passes a class in another case', () => expect(pairing(PAIRED.replace("'T'", "'t'"))).not.toThrow());

  test.each([
    ['another test', "'a'", "'b'", ':14 cannot be edited safely: the links here would not read back'],
    ['another class', "'T'", "'U'", 'would not read back'],
    ['another kind', '#[TestedBy', '#[\\TestFlowLabs\\TestingAttributes\\Links', 'would not read back'],
    ['a link too many', "'a')", "'a'), TestedBy('T', 'b')", 'would not read back'],
    ['a link on another method', 'public function other', "#[TestedBy('T', 'a')] $&", 'would not read back'],
    ['a changed body', '{\n    }', '{ exit; }', ':9 cannot be edited safely: the code here would change'],
    ['a new method', /}\n$/, 'function more() {} }', 'other methods or tests'],
    ['a lost bracket', ')]', ')', ':14 cannot be edited safely: the result could not be read'],
    ['what only a parser sees', 'class Cart', '$a = = 1; class Cart', 'would not parse'],
  ])('refuses %s', (_, from, to, why) => expect(pairing(PAIRED.replace(from, to))).toThrow(why));

  test('passes a file that the parser rejected before the edit too', () => {
    const rejected = (text) => text.replace('class Cart', '$a = = 1; class Cart');
    expect(pairing(rejected(PAIRED), rejected(TEXT))).not.toThrow();
  });

  test('asks the parser about an attribute that is added beside a tag', () => {
    const edited = TEXT.replace('public function other', "/** @see \\T::a */ #[TestedBy('T', 'a')] $&");
    const changes = ([other]) => [
      adding(other, { ...testedBy('a'), role: 'see' }),
      adding(other, testedBy('a')),
    ];
    expect(check(TEXT, edited, changes)).not.toThrow();
    expect(check(TEXT, edited.replace('class Cart', '$a = = 1; $&'), changes)).toThrow('would not parse');
  });

  test.each([2, 20])('counts each of %i links once, in any order', (amount) => {
    const names = times(amount, (index) => `t${index}`);
    const text = (marks) =>
      phpClass('Cart', [
        method(
          'run',
          marks.map((name) => `'T', '${name}'`),
        ),
      ]);
    const writing = (edited) =>
      check(text([]), edited, ([run]) => names.map((name) => adding(run, testedBy(name))));
    expect(writing(text(names.toReversed()).replace("'T'", "'t'"))).not.toThrow();
    expect(writing(text(names.with(0, 't1')))).toThrow('would not read back');
    expect(writing(text(names).replace("'T'", "'U'"))).toThrow('would not read back');
  });

  test('refuses one link where the same was planned twice', () => {
    const edited = TEXT.replace('public function other', "#[TestedBy('T', 'a'), TestedBy('T', 'b')] $&");
    const changes = ([other]) => times(2, () => adding(other, testedBy('a')));
    expect(check(TEXT, edited, changes)).toThrow('would not read back');
  });

  test.each([
    ['placeholder', "'@one'", "'@two'"],
    ['unreadable link', '$one', '$two'],
  ])('refuses a change to the %s of another test', (_, from, to) => {
    const text = pestFile([`test('a')->links(${from});`]);
    expect(check(text, text, () => [])).not.toThrow();
    expect(check(text, text.replace(from, to), () => [])).toThrow('would not read back');
  });

  test("refuses a change to a Pest test's body", () => {
    const text = pestFile([pest('a')]);
    expect(check(text, text.replace('toBe(1)', 'toBe(2)'), () => [])).toThrow('the code here would change');
  });
});

describe('the placeholders on groups', () => {
  const group = (name) => `describe('${name}', function () { test('works'); })->links('@${name}');\n`;
  const TEXT = pestFile([group('one'), group('two')]);
  const without = (...names) => names.reduce((text, name) => text.replace(`->links('@${name}')`, ''), TEXT);
  const removingFirst = (edited) => check(TEXT, edited, (_, [one]) => [replacing(one)]);

  test('pass as planned', () => expect(removingFirst(without('one'))).not.toThrow());

  test.each([
    ['the planned one stays', TEXT],
    ['the other goes instead', without('two')],
    ['both go', without('one', 'two')],
  ])('are refused if %s', (_, edited) => {
    expect(removingFirst(edited)).toThrow('the placeholders here would not read back as planned');
  });
});

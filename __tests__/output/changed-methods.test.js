import { runCore } from '../support/core.js';
import { method, pest, pestFile, phpClass, times } from '../support/php-source.js';
import { branchEvent, githubWith, openPull, runAction } from '../support/runner.js';

const calling = (name, code) => `it('${name}', fn () => ${code});\n`;
const shop = (value, ...more) => ({
  'src/Cart.php': phpClass('Cart', [
    method('__construct', [], `$this->size = ${value};`),
    method('total', [], `return (new Tax)->rate() + ${value};`),
    method('clear', [], `return ${value};`),
    `    private function spare() { return ${value}; }\n`,
    ...more,
  ]),
  'src/Tax.php': phpClass('Tax', [method('rate', [], `return ${value};`)]),
  'tests/CartTest.php': pestFile(times(4, (n) => calling(`sums ${n}`, '(new App\\Cart)->total()'))),
});
const plain = (markdown) => markdown.replace(/\[(`[^`]*`)\]\([^)]*\)/g, '$1').replaceAll('`', '');

describe('with no marker in the project', () => {
  test('the title and the summary begin with the methods that have no test, and then give the tests of the others', async () => {
    const github = await githubWith(shop(1));
    const event = openPull(github, shop(2, method('pay')));
    const { code, check, summary } = await runAction(github, event, { mode: 'fix', strict: true });
    expect(code).toBe(0);
    expect(check.title).toBe('No test found for 2 changed methods');
    expect(check.summary).toBe(summary);
    expect(check.annotations).toMatchObject([{ title: 'untested-method', annotation_level: 'notice' }]);
    expect(summary).not.toContain('untested-method');
    const rows = plain(summary).match(/^(?:#.*|\| \w+::.*|<details>)/gm);
    expect(rows.slice(0, 6)).toEqual([
      '## ⚠️ testlink fix: No test found for 2 changed methods',
      '| Cart::clear | changed | src/Cart.php |',
      '| Cart::pay | added | src/Cart.php |',
      '### Changed methods and their tests',
      expect.stringMatching(
        /^\| Cart::total \| changed \| direct \| (CartTest::sums \d: calls (?:it|Cart::total)<br>){3}and at least 1 more \|$/,
      ),
      expect.stringMatching(/^\| Tax::rate \| changed \| indirect \| CartTest::sums \d: through Cart::total/),
    ]);
    expect(summary).not.toMatch(/__construct` ?\]|spare`\]|untested|linked test/);
  });

  test('impact says the same, and its JSON keeps the linked tests apart', () => {
    const { out, json } = runCore(shop(2), 'impact', { base: shop(1) });
    expect(out).toMatch(
      /Cart::total \(changed\): direct.*\n(.*CartTest::sums \d: calls (?:it|Cart::total).*\n){3} +and at least 1 more/,
    );
    expect(out).toMatch(/Cart::spare \(changed\): needs no test of its own/);
    expect(out).toMatch(
      /With No Test Found\s+─+\s+⚠ App\\Cart::clear \(changed\).*\n\n[^]*1 with no test found/,
    );
    expect(out).not.toMatch(/untested|linked test/i);
    expect(
      runCore(shop(2), 'impact -v', { base: shop(1) }).out.match(/sums \d: calls (?:it|Cart::total)/g).length,
    ).toBeGreaterThan(3);
    expect(json.changedMethods.find((changed) => changed.method === 'App\\Tax::rate')).toMatchObject({
      status: 'changed',
      tests: [],
      testStatus: 'indirect',
      foundTests: expect.arrayContaining([expect.objectContaining({ reason: 'through Cart::total' })]),
    });
  });

  test('a run with no base calls no method changed', async () => {
    const github = await githubWith(shop(1));
    const { title, summary, check } = await runAction(github, branchEvent(github, 'schedule'));
    expect(check.annotations).toEqual([]);
    expect(title).toBe('No links yet');
    expect(summary).not.toContain('Cart::');
  });
});

describe('with links', () => {
  const tests = (...more) => ({
    'tests/LinkTest.php': pestFile([pest('sums', 'App\\Cart::total'), ...more]),
  });

  test("a link comes first, and its kind is not the method's status", () => {
    expect(runCore({ ...shop(2), ...tests() }, 'impact', { base: shop(1) }).out).toMatch(
      /Cart::total \(changed\): linked.*\n +LinkTest::sums \(links\).*\n.*: calls (?:it|Cart::total)[^]*Cart::clear.*\n +Its class has tests in tests\/LinkTest.php/,
    );
  });

  test('a link to a test that never runs is named, and does not count', () => {
    const todo = "test('clears')->links('App\\Cart::clear')->todo();\n";
    expect(runCore({ ...shop(2), ...tests(todo) }, 'impact', { base: shop(1) }).out).toMatch(
      /⚠ App\\Cart::clear.*\n +Linked to LinkTest::clears, but/,
    );
  });

  test('many methods without a test are not folded, and what fails the step comes before the tests', async () => {
    const github = await githubWith(shop(1));
    const files = { ...shop(2, ...times(30, (n) => method(`pay${n}`))), ...tests() };
    const { title, summary } = await runAction(github, openPull(github, files), { strict: true });
    expect(title).toMatch(
      /^No test found for 31 changed methods\. Failed with 1 (error|warning, under strict)$/,
    );
    expect(summary).toMatch(/^(?:(?!<details>)[^])*Cart::pay29[^]*### Findings[^]*### Changed methods/);
  });
});

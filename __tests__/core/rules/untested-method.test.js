import { consoleText } from '../../../src/output/console/console.js';
import { run } from '../../../src/core/run.js';
import { fileSetOf, requestOf, runCore } from '../../support/core.js';
import { linked, method, pestFile, phpClass } from '../../support/php-source.js';
import { githubWith, openPull, runAction } from '../../support/runner.js';

const tax = (...members) => ({ 'src/Tax.php': phpClass('Tax', members) });
const BASE = { ...linked('Cart'), ...tax(method('rate')) };
const CHANGE = { ...BASE, ...tax(method('rate', [], 'return 1;'), method('round')) };
const validate = (files, flags = '', base = BASE) => runCore(files, `validate ${flags}`.trim(), { base });
const said = ({ findings }) =>
  findings.map(({ level, message }) => `${level} ${message.replace(/\. .*/, '')}`);

describe('with require-tests', () => {
  test('an added or changed method with no test fails, also under only-new', () => {
    for (const flags of ['--require-tests', '--require-tests --only-new']) {
      const outcome = validate(CHANGE, flags);
      expect(outcome.code).toBe(1);
      expect(said(outcome)).toEqual([
        'error App\\Tax::rate was changed, and no test was found for it',
        'error App\\Tax::round was added, and no test was found for it',
      ]);
    }
  });

  test('a linked method passes, and so do those that need no test', () => {
    const others = tax(method('rate'), method('__construct'), method('hide').replace('public', 'private'));
    expect(validate({ ...linked('Cart', 'return 1;'), ...others }, '--require-tests').findings).toEqual([]);
  });

  test('a test that calls a method is enough, and so is one that reaches it', () => {
    const files = {
      ...tax(method('rate', [], '$this->round();'), method('round')),
      'tests/TaxTest.php': pestFile(["it('is 20', fn () => (new App\\Tax)->rate());"]),
    };
    expect(validate({ ...BASE, ...files }, '--require-tests').findings).toEqual([]);
  });

  test('a changed file that cannot be read fails', () => {
    const outcome = validate(
      { ...BASE, 'src/Tax.php': '<?php class Tax { function rate() {' },
      '--require-tests',
    );
    expect(outcome.verdicts).toEqual(['error unreadable-file']);
  });

  test('a test file that cannot be read is named', () => {
    const files = { ...CHANGE, 'tests/TaxTest.php': pestFile(["it('rounds', function () {"]) };
    expect(validate(files, '--require-tests').findings[0].message).toContain(
      'tests/TaxTest.php could not be read',
    );
  });

  test('it needs a base, and if that cannot be read, every method is judged', () => {
    expect(() => requestOf(['validate', '--require-tests'])).toThrow(
      '--require-tests needs something to compare',
    );
    const judge = (...flags) =>
      run(fileSetOf(BASE), requestOf(['validate', '--base=gone', ...flags]), { base: { missing: 'gone' } });
    expect(judge('--require-tests').failed).toBe(true);
    expect(consoleText(judge(), {})).not.toContain('Tax');
  });

  test.each(['validate', 'pair', 'sync', 'fix', 'discover'])('the mode %s fails', async (mode) => {
    const github = await githubWith(BASE);
    const { code, outputs } = await runAction(github, openPull(github, CHANGE), {
      mode,
      'require-tests': 'true',
    });
    expect([code, outputs.errors]).toEqual([1, '2']);
  });
});

describe('without it', () => {
  test('only an added method gets a notice, which changes no verdict', () => {
    const outcome = validate(CHANGE, '--strict');
    expect(said(outcome)).toEqual(['notice App\\Tax::round was added, and no test was found for it']);
    expect(outcome).toMatchObject({ code: 0, out: expect.stringContaining('All links are valid!') });
  });

  test('a method with a placeholder has a finding already, but does not pass the gate', () => {
    const files = { ...BASE, ...tax(method('rate'), method('round', ['@round'])) };
    expect(validate(files).rules).toEqual(['orphan-placeholder']);
    expect(validate(files, '--require-tests').rules).toContain('untested-method');
  });

  test('require-links says it once', () => {
    expect(validate(CHANGE, '--require-links').rules).toEqual(['unlinked-method', 'unlinked-method']);
  });

  test('the action annotates its line, and passes under strict', async () => {
    const github = await githubWith(BASE);
    const { code, outputs } = await runAction(github, openPull(github, CHANGE), {
      mode: 'fix',
      strict: 'true',
    });
    expect({ code, ...outputs }).toMatchObject({ code: 0, valid: 'true', errors: '0', warnings: '0' });
    expect(github.checks[0].annotations).toMatchObject([{ path: 'src/Tax.php', annotation_level: 'notice' }]);
  });
});

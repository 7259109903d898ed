import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { linksIn } from '../support/codebase.js';
import { runCore } from '../support/core.js';
import { ROOT, snapshot } from '../support/project.js';

const FOLDER = join(ROOT, 'fixtures/release-1.2.0');
const FILES = snapshot(join(FOLDER, 'project'), 'latin1');
const LINKS = JSON.parse(readFileSync(join(FOLDER, 'links.json'), 'utf8'));

describe('in what release 1.2.0 wrote', () => {
  test('every tag is read as a link of its kind', () => {
    expect(Object.values(FILES).join('').match(/@see /g)).toHaveLength(LINKS.length);
    const expected = LINKS.map((link) => link.replace(/(.+) < (.+) \((\w+)\)/, '$2 $3 $1'));
    expect(linksIn(FILES)).toEqual(expected.sort());
  });

  test.each(['validate --fix', 'pair', 'sync', 'fix --prune --force --strict', 'convert --to=comments'])(
    '%s finds nothing and changes nothing',
    (args) => {
      expect(runCore(FILES, args)).toMatchObject({ code: 0, files: FILES, rules: [] });
    },
  );
});

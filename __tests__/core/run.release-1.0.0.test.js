import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runCore } from '../support/core.js';
import { ROOT, snapshot } from '../support/project.js';

const FOLDER = join(ROOT, 'fixtures/release-1.0.0');
const FILES = snapshot(join(FOLDER, 'project'), 'latin1');
const LINKS = readFileSync(join(FOLDER, 'links.json'), 'utf8');

describe('in what release 1.0.0 wrote', () => {
  test('every link is read', () => {
    // A report now shows a module's Pest file under the module's own name for it.
    const links = JSON.parse(
      LINKS.replace('"Tests\\\\Unit\\\\PostTest', '"Modules\\\\Blog\\\\Tests\\\\Unit\\\\PostTest'),
    );
    expect(runCore(FILES, 'report').json.links).toEqual(links);
  });

  test('every tag is read, and there is no finding', () => {
    const tags = Object.values(FILES).join('').match(/@see /g);
    expect(runCore(FILES, 'validate --strict').json).toMatchObject({
      valid: true,
      findings: [],
      seeTags: { total: tags.length },
    });
  });

  test.each(['pair', 'sync', 'validate --fix', 'fix --prune --force'])('%s changes nothing', (args) => {
    expect(runCore(FILES, args)).toMatchObject({ code: 0, files: FILES, rules: [] });
  });

  test("a module's Pest file that is deleted is missed under its former name", () => {
    const { json } = runCore({ ...FILES, 'Modules/Blog/tests/Unit/PostTest.php': null }, 'validate');
    const orphan = { rule: 'orphan-link', level: 'error', file: 'Modules/Blog/app/Post.php' };
    expect(json.findings).toMatchObject([orphan]);
  });

  test("a new link to a module's Pest file leaves the old one as it is, and repeats nothing", () => {
    const path = 'Modules/Blog/tests/Unit/PostTest.php';
    const added = `${FILES[path]}\ntest('is public')->links(Post::class.'::publish');\n`;
    const { files, rules } = runCore({ ...FILES, [path]: added }, 'sync');
    const lines = files['Modules/Blog/app/Post.php'].split('\n');
    expect(rules).toEqual([]);
    expect(lines.filter((line) => !line.includes('is public')).join('\n')).toBe(
      FILES['Modules/Blog/app/Post.php'],
    );
  });
});

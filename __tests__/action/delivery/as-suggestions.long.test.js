import { linksAsPhpReads } from '../../support/php.js';
import { marked, method, pest, pestFile, phpClass, times } from '../../support/php-source.js';
import { demoFiles, project, snapshot, testlink } from '../../support/project.js';
import { githubWith, openPull, runAction } from '../../support/runner.js';

const SUGGEST = { mode: 'pair', deliver: 'suggest' };

/** The files once every suggestion is accepted. */
function accepted(files, { reviews }) {
  const result = { ...files };
  for (const { path, line, start_line: start = line, body } of reviews
    .flatMap(({ comments }) => comments)
    .sort((a, b) => b.line - a.line)) {
    const lines = result[path].split('\n');
    lines.splice(
      start - 1,
      line - start + 1,
      ...body
        .match(/^(`{3,})suggestion\n([^]*)^\1$/m)[2]
        .split('\n')
        .slice(0, -1),
    );
    result[path] = lines.join('\n');
  }
  return result;
}

test.each([
  ['pair', ['pair']],
  ['fix', ['pair', 'sync']],
])(
  'accepting all of mode: %s gives PHP the same links as the CLI, and a re-run repeats nothing',
  async (mode, commands) => {
    const files = {
      ...demoFiles(),
      'src/Bare.php':
        "<?php\nnamespace Shop;\nclass Bare\n{\n    #[TestedBy('@bare')]\n    function run() {}\n}",
      'tests/BareTest.php': pestFile([pest('has ``` in it', '@bare')]),
    };
    const github = await githubWith({});
    const event = openPull(github, files);
    const { code } = await runAction(github, event, { ...SUGGEST, mode });
    await runAction(github, event, { ...SUGGEST, mode });

    const local = project(files);
    for (const command of commands) testlink(local, command);
    expect(code).toBe(0);
    expect(github.pulls[0].reviews).toHaveLength(1);
    expect(github.repository.tip('topic')).toBe(event.head);
    expect(await linksAsPhpReads(accepted(files, github.pulls[0]))).toEqual(
      await linksAsPhpReads(snapshot(local)),
    );
  },
);

test('a placeholder with an end outside the diff, or in a file without a patch, is offered nowhere', async () => {
  const far = (top) => phpClass('Far', [method('run', ['@far']), ...times(5, (n) => method(`m${n}`)), top]);
  const github = await githubWith({ 'src/Far.php': far(''), 'src/Old.php': marked('Old')['src/Old.php'] });
  github.filesWithoutPatch = ['src/Huge.php'];
  const files = {
    // The file list has 100 to a page.
    ...Object.fromEntries(times(120, (n) => [`docs/${n}.txt`, 'text'])),
    ...marked('Old'),
    ...marked('Far'),
    ...marked('Huge'),
    ...marked('Near'),
    'src/Far.php': far(method('added')),
  };
  const { code, summary } = await runAction(github, openPull(github, files), SUGGEST);
  expect(code).toBe(0);
  expect(github.pulls[0].reviews[0].comments.map(({ path }) => path)).toEqual([
    'src/Near.php',
    'tests/NearTest.php',
  ]);
  expect(summary).toMatch(/not the whole fix[^]*```diff[^]*src\/Far\.php/);
});

test('a review holds 30 suggestions, and no placeholder is split by that', async () => {
  const files = Object.assign({}, ...times(20, (n) => marked(`C${n}`)));
  const github = await githubWith({});
  await runAction(github, openPull(github, files), SUGGEST);
  const { json } = testlink(project(accepted(files, github.pulls[0])), 'validate --json');
  expect(json.totalLinks).toBe(15);
  expect(new Set(json.findings.map(({ rule }) => rule))).toEqual(new Set(['unresolved-placeholder']));
});

import { join } from 'node:path';
import { parse } from 'yaml';
import { read } from '../support/manual.js';
import { commitAll, git, ROOT, scratch, testlink } from '../support/project.js';

const HOME = 'https://github.com/tools/testlink-action';
const env = { GITHUB_SERVER_URL: 'https://github.com', GITHUB_REPOSITORY: 'tools/testlink-action' };

let clone, origin;
beforeEach(() => {
  [clone, origin] = [scratch(), scratch()];
  git(origin, 'init', '-q', '--bare');
  git(clone, 'init', '-q');
  git(clone, 'remote', 'add', 'origin', origin);
});

const release = (command) => testlink(clone, command, { cli: join(ROOT, '.ci/release.js'), env });
const commit = (version, homepage = HOME) =>
  commitAll(clone, { 'package.json': JSON.stringify({ version, homepage }) });
const publish = (version) => git(clone, 'push', '-q', 'origin', `HEAD:refs/tags/v${version}`);

test('a release needs its homepage, and a plain version that is not taken', () => {
  commit('1.1.0', 'https://github.com/OWNER/testlink-action');
  expect(release('check')).toMatchObject({ code: 1, err: expect.stringContaining('"homepage"') });
  commit('1.1.0-beta.1');
  expect(release('check')).toMatchObject({ code: 1, err: expect.stringContaining('X.Y.Z') });
  commit('1.1.0');
  expect(release('check')).toMatchObject({ code: 0, out: 'v1.1.0\n' });
  publish('1.1.0');
  expect(release('check')).toMatchObject({ code: 1, err: expect.stringContaining('exists already') });
});

test('v1 follows only the highest release of version 1', () => {
  const commits = ['2.0.0', '1.10.0', '1.9.1'].map((version) => {
    const sha = commit(version);
    publish(version);
    expect(release('move-major-tag').code).toBe(0);
    return sha;
  });
  expect(git(origin, 'rev-parse', 'v2', 'v1').split('\n')).toEqual(commits.slice(0, 2));
});

test('the workflow publishes only what it has verified', () => {
  const { on, jobs } = parse(read('.github/workflows/release.yml'));
  expect(on).toBe('workflow_dispatch');
  expect(JSON.stringify(jobs.verify)).toMatch(/release\.js check.*\.ci\/run/);
  expect([jobs.publish.needs, jobs['move-major-tag'].needs]).toEqual(['verify', 'publish']);
});

import { routeFor } from '../../src/action/route.js';

const pull = { type: 'pull-request', number: 7, branch: 'topic', isFork: false, isOpen: true };
const branch = { type: 'branch', branch: 'topic', isDefault: false, trigger: 'push' };
const EVENTS = {
  'a pull request': pull,
  "a fork's pull request": { ...pull, isFork: true },
  'a pull request from the default branch': { ...pull, isDefault: true },
  'a closed pull request': { ...pull, isOpen: false },
  'a push to a branch': branch,
  'a dispatch on a branch': { ...branch, trigger: 'other' },
  'a push to the default branch': { ...branch, isDefault: true },
  'a dispatch on the default branch': { ...branch, isDefault: true, trigger: 'other' },
  'a schedule': { ...branch, trigger: 'schedule' },
  'a merge group': { type: 'merge-group' },
  'a tag': { type: 'tag' },
};
const DELIVERIES = ['auto', 'commit', 'pull-request', 'suggest', 'none'];

// prettier-ignore
test.each([
  // event                              auto            commit       pull-request    suggest
  ['a pull request',                   'commit-or-pr', 'commit',    'pull-request', 'suggest'],
  ["a fork's pull request",            'fork',         'fork',      'fork',         'suggest'],
  ['a pull request from the default branch', 'pull-request', 'commit', 'pull-request', 'suggest'],
  ['a closed pull request',            'none',         'none',      'none',         'none'],
  ['a push to a branch',               'commit-or-pr', 'commit',    'pull-request', 'no-pull-request'],
  ['a dispatch on a branch',           'commit-or-pr', 'commit',    'pull-request', 'no-pull-request'],
  ['a push to the default branch',     'pull-request', 'commit',    'pull-request', 'no-pull-request'],
  ['a dispatch on the default branch', 'pull-request', 'commit',    'pull-request', 'no-pull-request'],
  ['a schedule',                       'pull-request', 'commit',    'pull-request', 'no-pull-request'],
  ['a merge group',                    'none',         'none',      'none',         'none'],
  ['a tag',                            'none',         'no-branch', 'no-branch',    'no-pull-request'],
])('%s', (name, ...expected) => {
  const routes = (dryRun) => DELIVERIES.map((deliver) => routeFor(EVENTS[name], deliver, dryRun));
  expect(routes(false).map((route) => route.because ?? (route.orPullRequest ? 'commit-or-pr' : route.to))).toEqual([...expected, 'none']);
  expect(routes(true)).toEqual(DELIVERIES.map(() => ({ to: 'none' })));
});

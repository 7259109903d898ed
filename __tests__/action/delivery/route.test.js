import { routeFor } from '../../../src/action/delivery/route.js';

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
  'a bare commit': { type: 'commit' },
  'a workflow_run on a branch': { ...branch, trigger: 'indirect' },
  "a push to Dependabot's branch": { ...branch, branch: 'dependabot/composer/acme-2' },
};

function routesFor(event, changesPhp) {
  const nameOf = ({ to, because, orPullRequest }) =>
    to === 'skip' ? `skip ${because}` : (because ?? (orPullRequest ? 'commit-or-pr' : to));
  const deliveries = ['auto', 'commit', 'pull-request', 'suggest'];
  return Object.fromEntries(
    deliveries.map((deliver) => [deliver, nameOf(routeFor(event, deliver, changesPhp))]),
  );
}

const always = (route) => ({ auto: route, commit: route, 'pull-request': route, suggest: route });
const toBranch = (auto, suggest) => ({ auto, commit: 'commit', 'pull-request': 'pull-request', suggest });
const NO_BRANCH = { ...always('no-branch'), auto: 'skip no-branch', suggest: 'no-pull-request' };

test.each([
  ['a pull request', toBranch('commit-or-pr', 'suggest')],
  ["a fork's pull request", { ...always('fork'), suggest: 'suggest' }],
  ['a pull request from the default branch', toBranch('pull-request', 'suggest')],
  ['a closed pull request', always('skip closed')],
  ['a push to a branch', toBranch('commit-or-pr', 'no-pull-request')],
  ['a dispatch on a branch', toBranch('commit-or-pr', 'no-pull-request')],
  ['a push to the default branch', toBranch('pull-request', 'no-pull-request')],
  ['a dispatch on the default branch', toBranch('pull-request', 'no-pull-request')],
  ['a schedule', toBranch('pull-request', 'no-pull-request')],
  ['a workflow_run on a branch', toBranch('pull-request', 'no-pull-request')],
  ["a push to Dependabot's branch", always('skip dependabot')],
  ['a merge group', always('skip merge-queue')],
  ['a tag', NO_BRANCH],
  ['a bare commit', NO_BRANCH],
])('%s', (name, routes) => {
  expect(routesFor(EVENTS[name], true)).toEqual(routes);
});

test.each(['a pull request', "a fork's pull request"])('%s that changes no PHP file gets nothing', (name) => {
  expect(routesFor(EVENTS[name], false)).toEqual(always('skip no-php-change'));
});

// What actions/checkout leaves in the workspace.
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { git, scratch, write } from '../project.js';

/**
 * One commit, with no history unless `depth` is 2.
 * - `access` is `git`, `no-credentials` or `no-git`.
 * - `branch` puts HEAD on that branch, as any `ref` that names one does.
 * - `sparse` lists the folders of a sparse checkout, which is also a `blob:none` clone.
 * - `origin` is another repository's name, such as a fork's.
 * - `config` is more text for `.git/config`.
 */
export function checkout(
  github,
  sha,
  { access = 'git', depth = 1, branch, sparse, origin, config = '' } = {},
) {
  const { repository } = github;
  const workspace = scratch();
  const gitFolder = join(workspace, '.git');
  const urls = {
    git: pathToFileURL(repository.folder).href,
    refusing: `${github.serverUrl}/${origin ?? 'acme/shop'}.git`,
  };
  const isRefused = access === 'no-credentials' || origin !== undefined;
  const configWith = (url) =>
    `[remote "origin"]\nurl = ${url}\nfetch = +refs/heads/*:refs/remotes/origin/*\n${config}\n`;
  for (const folder of ['refs', 'objects']) fs.mkdirSync(join(gitFolder, folder), { recursive: true });

  if (sparse) {
    write(gitFolder, { HEAD: 'ref: refs/heads/none\n', config: configWith(urls.git) });
    git(workspace, 'fetch', '-q', '--depth=1', '--filter=blob:none', 'origin', sha);
    git(workspace, 'sparse-checkout', 'set', '--cone', ...sparse);
    git(workspace, 'checkout', '-q', '--detach', sha);
    if (isRefused) git(workspace, 'remote', 'set-url', 'origin', urls.refusing);
  } else {
    // What `git init` and `git fetch --depth=1` would leave, without their six processes.
    const parents = depth === 2 ? repository.commit(sha).parents : [];
    linkObjects(repository, [sha, ...parents], gitFolder);
    const shallow = `${(parents.length > 0 ? parents : [sha]).join('\n')}\n`;
    const url = isRefused ? urls.refusing : urls.git;
    write(gitFolder, { HEAD: `${sha}\n`, shallow, config: configWith(url) });
    git(workspace, 'read-tree', '--reset', '-u', 'HEAD');
  }
  if (branch) {
    write(gitFolder, {
      HEAD: `ref: refs/heads/${branch}\n`,
      [`refs/heads/${branch}`]: `${sha}\n`,
      [`refs/remotes/origin/${branch}`]: `${sha}\n`,
    });
  }
  if (access === 'no-git') fs.rmSync(gitFolder, { recursive: true, force: true });
  return workspace;
}

/** With no `ref`, it checks out the event's. */
export const checkoutFor = (github, { sha, ref }, options) =>
  checkout(github, sha, { branch: /^refs\/heads\/(.+)/.exec(ref)?.[1], ...options });

function linkObjects({ objects }, commits, gitFolder) {
  const trees = commits.map((commit) => objects.commit(commit).tree);
  const entries = trees
    .flatMap((tree) => objects.entries(tree, true))
    .filter(({ type }) => type !== 'commit');
  for (const sha of new Set([...commits, ...trees, ...entries.map((entry) => entry.sha)])) {
    fs.mkdirSync(dirname(objects.fileOf(sha, gitFolder)), { recursive: true });
    fs.linkSync(objects.fileOf(sha), objects.fileOf(sha, gitFolder));
  }
}

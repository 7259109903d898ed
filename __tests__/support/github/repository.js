// The real bare git repository behind the stand-in.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { git, gitBytes, scratch } from '../project.js';

export class Repository {
  folder = scratch();

  constructor() {
    this.git('init', '-q', '--bare', '-b', 'main');
    this.git('config', 'uploadpack.allowAnySHA1InWant', 'true');
  }

  git(...args) {
    return git(this.folder, ...args);
  }

  /** Undefined where git fails. */
  ask(...args) {
    try {
      return this.git(...args);
    } catch {
      return undefined;
    }
  }

  tip(branch) {
    return this.ask('rev-parse', '-q', '--verify', `refs/heads/${branch}`);
  }

  branches() {
    return this.git('for-each-ref', '--format=%(refname:short)', 'refs/heads').split('\n');
  }

  isAncestor(ancestor, commit) {
    return this.ask('merge-base', '--is-ancestor', ancestor, commit) !== undefined;
  }

  bytes(revision) {
    return gitBytes(this.folder, ['cat-file', 'blob', revision]);
  }

  /** As a loose object, since a process for each of 1,000 blobs would be slow. */
  writeBlob(content) {
    const object = Buffer.concat([Buffer.from(`blob ${content.length}\0`), content]);
    const sha = createHash('sha1').update(object).digest('hex');
    const file = join(this.folder, 'objects', sha.slice(0, 2), sha.slice(2));
    fs.mkdirSync(join(file, '..'), { recursive: true });
    if (!fs.existsSync(file)) fs.writeFileSync(file, deflateSync(object));
    return sha;
  }

  /** An entry without a sha deletes its path. */
  writeTree(base, entries) {
    const env = { GIT_INDEX_FILE: join(this.folder, 'stand-in-index') };
    gitBytes(this.folder, ['read-tree', base ?? '--empty'], { env });
    const input = entries
      .map(({ mode, sha, path }) => `${sha ? `${mode} ${sha}` : `0 ${'0'.repeat(40)}`}\t${path}\0`)
      .join('');
    gitBytes(this.folder, ['update-index', '-z', '--index-info'], { env, input });
    return gitBytes(this.folder, ['write-tree'], { env }).toString().trim();
  }

  writeCommit(tree, parents, message) {
    return gitBytes(this.folder, ['commit-tree', tree, ...parents.flatMap((parent) => ['-p', parent])], {
      input: message,
    })
      .toString()
      .trim();
  }

  /** Commits files as a person would. A file is its content, `{ content, mode }`, or null to delete it. */
  push(branch, files, { from = branch, message = 'Change' } = {}) {
    const parent = this.tip(branch) ?? this.tip(from);
    const entries = Object.entries(files).map(([path, file]) => ({
      path,
      mode: file?.mode ?? '100644',
      sha: file === null ? undefined : this.writeBlob(Buffer.from(file.content ?? file)),
    }));
    const commit = this.writeCommit(this.writeTree(parent, entries), parent ? [parent] : [], message);
    this.git('update-ref', `refs/heads/${branch}`, commit);
    return commit;
  }

  merge(base, head) {
    return this.writeCommit(this.git('merge-tree', '--write-tree', base, head), [base, head], 'Merge');
  }

  changedPaths(from, to) {
    return this.git('diff', '--name-only', '-z', from, to).split('\0').filter(Boolean);
  }
}

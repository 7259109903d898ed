// The real bare git repository behind the stand-in. Git itself fetches from it and pushes to it.
import fs from 'node:fs';
import { join } from 'node:path';
import { git, gitBytes, scratch, write } from '../project.js';
import { Objects } from './objects.js';

// What git receives has to stay in loose objects, which are all that we can read.
const CONFIG = `[core]
bare = true
[uploadpack]
allowAnySHA1InWant = true
allowFilter = true
[receive]
unpackLimit = 1000000
autogc = false
[pack]
threads = 1
`;

/** A revision is a branch's name or a commit's sha. */
export class Repository {
  folder = write(scratch(), { HEAD: 'ref: refs/heads/main\n', config: CONFIG });
  objects = new Objects(this.folder);

  git(...args) {
    return git(this.folder, ...args);
  }

  tip(branch) {
    const file = join(this.folder, 'refs/heads', branch);
    return fs.existsSync(file) && fs.statSync(file).isFile()
      ? fs.readFileSync(file, 'utf8').trim()
      : undefined;
  }

  /** Without a sha, deletes the branch. */
  setTip(branch, sha) {
    write(this.folder, { [`refs/heads/${branch}`]: sha ? `${sha}\n` : null });
  }

  branches() {
    return fs
      .readdirSync(join(this.folder, 'refs/heads'), { recursive: true })
      .map((path) => path.replaceAll('\\', '/'))
      .filter((branch) => this.tip(branch))
      .sort();
  }

  /** `{ sha, tree, parents, author, message }`, or undefined. */
  commit(revision) {
    return this.objects.commit(this.tip(revision) ?? revision);
  }

  /** The commits that lead to `revision` and not to `since`, newest first. */
  log(revision, since) {
    const excluded = new Set(since ? this.log(since).map(({ sha }) => sha) : []);
    const shas = new Set([this.commit(revision).sha]);
    for (const sha of shas) for (const parent of this.objects.commit(sha).parents) shas.add(parent);
    return [...shas]
      .filter((sha) => !excluded.has(sha))
      .map((sha) => this.objects.commit(sha))
      .sort((one, other) => other.seconds - one.seconds);
  }

  isAncestor(ancestor, revision) {
    return this.log(ancestor, revision).length === 0;
  }

  mergeBase(one, other) {
    const others = new Set(this.log(other).map(({ sha }) => sha));
    return this.log(one).find(({ sha }) => others.has(sha))?.sha;
  }

  /** Each path's `{ path, mode, sha }`. */
  files(revision) {
    const entries = this.objects.entries(this.commit(revision).tree, true);
    return new Map(entries.filter(({ type }) => type !== 'tree').map((entry) => [entry.path, entry]));
  }

  /** A file's bytes as a latin1 string. */
  text(revision, path) {
    return this.objects.read('blob', this.files(revision).get(path).sha).toString('latin1');
  }

  changedPaths(from, to) {
    const [before, after] = [this.files(from), this.files(to)];
    const idOf = (entry) => `${entry?.mode} ${entry?.sha}`;
    return [...new Set([...before.keys(), ...after.keys()])]
      .filter((path) => idOf(before.get(path)) !== idOf(after.get(path)))
      .sort();
  }

  /** A commit on no branch. A file is its content, `{ content, mode }`, or null to delete it. */
  commitOn(revision, files, { message = 'Change', author } = {}) {
    const parent = this.commit(revision);
    const changes = Object.entries(files).map(([path, file]) => ({
      path,
      mode: file?.mode ?? '100644',
      sha: file === null ? undefined : this.objects.write('blob', Buffer.from(file.content ?? file)),
    }));
    const tree = this.objects.writeTree(parent?.tree, changes);
    return this.objects.writeCommit(tree, parent ? [parent.sha] : [], message, author);
  }

  /** Commits files as a person would. A new branch starts at `from`. */
  push(branch, files, { from = branch, ...details } = {}) {
    const commit = this.commitOn(this.tip(branch) ?? from, files, details);
    this.setTip(branch, commit);
    return commit;
  }

  isMergeable(base, head) {
    const input = `${base} ${head}\n`;
    return gitBytes(this.folder, ['merge-tree', '--stdin'], { input }).toString().startsWith('1');
  }

  /** A merge commit with GitHub's message, on no branch. Throws on a conflict. */
  merge(baseRevision, headRevision) {
    const [base, head] = [this.commit(baseRevision), this.commit(headRevision)];
    const from = this.mergeBase(base.sha, head.sha);
    const [inBase, inHead] = [base, head].map(({ sha }) => this.changedPaths(from, sha));
    const files = this.files(head.sha);
    // Only the lines of one file need git to merge them.
    const tree = inBase.some((path) => inHead.includes(path))
      ? this.git('merge-tree', '--write-tree', base.sha, head.sha)
      : this.objects.writeTree(
          base.tree,
          inHead.map((path) => files.get(path) ?? { path }),
        );
    return this.objects.writeCommit(tree, [base.sha, head.sha], `Merge ${head.sha} into ${base.sha}`);
  }
}

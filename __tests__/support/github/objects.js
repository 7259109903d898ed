// Git's loose objects, read and written without a process, as the tests make many thousands.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { deflateSync, inflateSync } from 'node:zlib';

const FOLDER_MODE = '40000';
const TYPES = { [FOLDER_MODE]: 'tree', 160000: 'commit' };

export class Objects {
  #known = new Map();
  #seconds = 1_700_000_000;

  constructor(gitFolder) {
    this.gitFolder = gitFolder;
  }

  fileOf(sha, gitFolder = this.gitFolder) {
    return join(gitFolder, 'objects', sha.slice(0, 2), sha.slice(2));
  }

  /** Undefined unless there is such an object of that type. */
  read(type, sha) {
    if (!this.#known.has(sha)) {
      if (!/^[\da-f]{40}$/.test(sha) || !fs.existsSync(this.fileOf(sha))) return undefined;
      this.#known.set(sha, inflateSync(fs.readFileSync(this.fileOf(sha))));
    }
    const object = this.#known.get(sha);
    return object.toString('latin1', 0, type.length) === type
      ? object.subarray(object.indexOf(0) + 1)
      : undefined;
  }

  write(type, content) {
    const object = Buffer.concat([Buffer.from(`${type} ${content.length}\0`), content]);
    const sha = createHash('sha1').update(object).digest('hex');
    if (this.read(type, sha)) return sha;
    fs.mkdirSync(dirname(this.fileOf(sha)), { recursive: true });
    fs.writeFileSync(this.fileOf(sha), deflateSync(object, { level: 1 }));
    this.#known.set(sha, object);
    return sha;
  }

  /** As `git ls-tree`, or with `isRecursive` as `git ls-tree -r -t`. */
  entries(tree, isRecursive = false, prefix = '') {
    const text = this.read('tree', tree).toString('latin1');
    return [...text.matchAll(/(\d+) ([^\0]+)\0([^]{20})/g)].flatMap(([, mode, name, id]) => {
      const path = prefix + Buffer.from(name, 'latin1').toString();
      const entry = {
        mode,
        type: TYPES[mode] ?? 'blob',
        sha: Buffer.from(id, 'latin1').toString('hex'),
        path,
      };
      return isRecursive && entry.type === 'tree'
        ? [entry, ...this.entries(entry.sha, true, `${path}/`)]
        : entry;
    });
  }

  /** `base` may be undefined. A change without a sha deletes its path. */
  writeTree(base, changes) {
    const entries = new Map((base ? this.entries(base) : []).map((entry) => [entry.path, entry]));
    const nested = new Map();
    for (const change of changes) {
      const [name, rest] = change.path.split(/\/(.*)/s);
      if (rest === undefined) entries.set(name, change);
      else if (nested.has(name)) nested.get(name).push({ ...change, path: rest });
      else nested.set(name, [{ ...change, path: rest }]);
    }
    for (const [path, inside] of nested) {
      const sha = this.writeTree(entries.get(path)?.sha, inside);
      entries.set(path, {
        path,
        mode: FOLDER_MODE,
        sha: this.read('tree', sha).length > 0 ? sha : undefined,
      });
    }
    // Git sorts a folder as if its name ended with a slash.
    const keyOf = ({ path, mode }) => Buffer.from(mode === FOLDER_MODE ? `${path}/` : path);
    const rows = [...entries.values()]
      .filter(({ sha }) => sha)
      .sort((one, other) => keyOf(one).compare(keyOf(other)))
      .flatMap(({ mode, path, sha }) => [Buffer.from(`${mode} ${path}\0`), Buffer.from(sha, 'hex')]);
    return this.write('tree', Buffer.concat(rows));
  }

  commit(sha) {
    const [header, message] =
      this.read('commit', sha)
        ?.toString()
        .split(/\n\n(.*)/s) ?? [];
    if (!header) return undefined;
    return {
      sha,
      tree: /^tree (\w+)/.exec(header)[1],
      parents: Array.from(header.matchAll(/^parent (\w+)/gm), ([, parent]) => parent),
      author: /^author (.*) </m.exec(header)[1],
      seconds: Number(/^committer .*> (\d+)/m.exec(header)[1]),
      message: message.trimEnd(),
    };
  }

  writeCommit(tree, parents, message, author = 'A Person') {
    this.#seconds = Math.max(this.#seconds, ...parents.map((parent) => this.commit(parent).seconds)) + 1;
    const who = `${author} <test@example.invalid> ${this.#seconds} +0000`;
    const header = [
      `tree ${tree}`,
      ...parents.map((sha) => `parent ${sha}`),
      `author ${who}`,
      `committer ${who}`,
    ];
    return this.write('commit', Buffer.from(`${header.join('\n')}\n\n${message}\n`));
  }
}

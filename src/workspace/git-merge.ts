// Git's own merge. It runs in a temporary repository, so the checkout needs no history, gets no new objects,
// and has no say through its merge drivers or settings.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { cached, groupBy } from '../core/multimap.js';
import { gitObjects, type TreeEntry } from './commit-files.js';
import { git } from './git.js';

/** A commit, with only those of its ancestors that the merge needs. */
export interface Snapshot {
  tree: TreeEntry[];
  parents: Snapshot[];
  read(entries: TreeEntry[]): Promise<string[]>;
}

export interface MergedTree {
  tree: TreeEntry[];
  /** By their ids, the files that git had to read or has written. */
  texts: Map<string, string | undefined>;
  /** Undefined if the merge is clean. A conflict between two folders may name no file. */
  conflicts: string[] | undefined;
}

// Git compares a submodule by its id and never opens it. So a file whose text cannot matter is given as one.
const SUBMODULE = '160000';
// Not the file's own id, which git refuses if it holds a copy of the file, and which hides a change of mode.
const submoduleId = ({ mode, sha }: TreeEntry): string => mode + sha.slice(mode.length);

// Without the last, git would read the user's own attributes.
const SETTINGS = ['-c', 'core.ignorecase=false', '-c', 'core.attributesFile=none'];

// The first with `merge-tree --stdin`.
const OLDEST_GIT = '2.39';

/** Throws without git, or with an old one. */
export async function mergeByGit(ours: Snapshot, theirs: Snapshot): Promise<MergedTree> {
  const version = /\d+\.\d+/.exec((await git(tmpdir(), ['--version'])).toString())?.[0] ?? '0';
  if (version.localeCompare(OLDEST_GIT, 'en', { numeric: true }) < 0)
    throw new Error(`it is version ${version}, and ${OLDEST_GIT} is needed`);
  const folder = mkdtempSync(join(process.env.RUNNER_TEMP ?? tmpdir(), 'testlink-merge-'));
  const variables = {
    GIT_CONFIG_GLOBAL: join(folder, 'none'),
    GIT_CONFIG_NOSYSTEM: '1',
    GIT_ATTR_NOSYSTEM: '1',
  };
  const run = (args: string[], input?: string | Buffer) =>
    git(folder, [...SETTINGS, ...args], input, variables);
  try {
    const format = ours.tree[0]?.sha.length === 64 ? 'sha256' : 'sha1';
    await run(['init', '--quiet', '--template=', `--object-format=${format}`]);
    const commits = parentsFirst([ours, theirs]);
    const settled = settledFiles(commits);
    await run(['fast-import', '--quiet'], await importStream(commits, settled));
    const output = await run(
      ['merge-tree', '--stdin', '--name-only', '--no-messages'],
      `c${commits.indexOf(ours)} c${commits.indexOf(theirs)}\n`,
    );
    const [isClean, id = '', ...conflicts] = output.toString().split('\0').filter(Boolean);

    const store = gitObjects(folder);
    const entries = await store.tree(id);
    const shas = entries.filter(({ mode }) => mode !== SUBMODULE).map(({ sha }) => sha);
    const texts = await store.blobs(shas);
    return {
      tree: entries.map(
        (entry) => settled.get(entry.path)?.find((one) => submoduleId(one) === entry.sha) ?? entry,
      ),
      texts: new Map(shas.map((sha, index) => [sha, texts[index]])),
      conflicts: isClean === '1' ? undefined : conflicts,
    };
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

function parentsFirst(commits: Snapshot[], listed = new Set<Snapshot>()): Snapshot[] {
  for (const commit of commits.filter((one) => !listed.has(one))) {
    parentsFirst(commit.parents, listed);
    listed.add(commit);
  }
  return [...listed];
}

/** A file that every commit has is no rename, and with only two versions git takes one of them whole. */
function settledFiles(commits: Snapshot[]): Map<string, TreeEntry[]> {
  const versions = groupBy(
    commits.flatMap(({ tree }) => tree),
    ({ path }) => path,
  );
  return new Map(
    [...versions].filter(
      ([, entries]) =>
        entries.length === commits.length && new Set(entries.map(({ mode, sha }) => mode + sha)).size <= 2,
    ),
  );
}

/** The commits as the branches `c0`, `c1` and so on, for `git fast-import`. */
async function importStream(commits: Snapshot[], settled: Map<string, unknown>): Promise<Buffer> {
  const isRead = ({ path, mode }: TreeEntry) => mode !== SUBMODULE && !settled.has(path);
  const marks = new Map<string, string>();
  const parts: Buffer[] = [];
  for (const [index, commit] of commits.entries()) {
    const unread = commit.tree.filter((entry) => isRead(entry) && !marks.has(entry.sha));
    const texts = await commit.read(unread);
    unread.forEach(({ sha }, at) => {
      const [mark, text = ''] = [cached(marks, sha, () => `:${marks.size + 1}`), texts[at]];
      parts.push(Buffer.from(`blob\nmark ${mark}\ndata ${text.length}\n${text}\n`, 'latin1'));
    });
    const lines = [
      `commit refs/heads/c${index}\ncommitter testlink <> ${index} +0000\ndata 0`,
      ...commit.parents.map((parent) => `merge refs/heads/c${commits.indexOf(parent)}`),
      ...commit.tree.map((entry) => {
        const id = settled.has(entry.path) ? submoduleId(entry) : entry.sha;
        const object = isRead(entry) ? `${entry.mode} ${marks.get(id)}` : `${SUBMODULE} ${id}`;
        return `M ${object} "${entry.path.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;
      }),
    ];
    parts.push(Buffer.from(`${lines.join('\n')}\n\n`));
  }
  return Buffer.concat(parts);
}

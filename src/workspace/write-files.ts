import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError } from '../core/input-error.js';
import type { FileChange } from '../core/result/result.js';
import { reasonFor } from './disk-error.js';

/** Writes all files or none: each is first written beside its place, and only then are all moved in. */
export function writeFiles(root: string, changes: FileChange[]): void {
  // This reads each `before` while it is still on disk. The change keeps it from then on.
  const staged = changes.map(({ path, before, after }, index) => {
    const file = join(root, path);
    return { path, before, after, file, draft: join(dirname(file), `.testlink-${process.pid}-${index}`) };
  });
  const moved: typeof staged = [];
  let current = '';
  try {
    for (const { path, file, draft, before, after } of staged) {
      current = path;
      if (fs.readFileSync(file, 'latin1') !== before)
        throw new Error('something else changed it during the run');
      fs.accessSync(file, fs.constants.W_OK);
      writeLike(file, draft, after);
    }
    for (const entry of staged) {
      current = entry.path;
      fs.renameSync(entry.draft, entry.file);
      moved.push(entry);
    }
  } catch (error) {
    for (const { draft } of staged) if (fs.existsSync(draft)) fs.rmSync(draft);
    for (const { file, before } of moved) fs.writeFileSync(file, before, 'latin1');
    throw new InputError(
      `${current} cannot be written: ${reasonFor(error)}. No file was changed. Make sure that it and its folder are writable, and run again.`,
    );
  }
}

function writeLike(model: string, file: string, bytes: string): void {
  const { mode, uid, gid } = fs.statSync(model);
  fs.writeFileSync(file, bytes, { encoding: 'latin1', flag: 'wx', mode });
  try {
    fs.chownSync(file, uid, gid);
  } catch {
    // Only root may give a file away. Anyone else owns what they save, as with an editor.
  }
  fs.chmodSync(file, mode);
}

import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError } from '../core/input-error.js';
import { reasonFor } from './disk-error.js';
import { FileLocked, whenFree } from './file-lock.js';
/** Writes all files or none: each is first written beside its place, and only then are all moved in. */
export function writeFiles(root, changes) {
    // This reads each `before` while it is still on disk. The change keeps it from then on.
    const staged = changes.map(({ path, before, after }, index) => {
        const file = join(root, path);
        return { path, before, after, file, draft: join(dirname(file), `.testlink-${process.pid}-${index}`) };
    });
    const moved = [];
    let current = '';
    try {
        for (const { path, file, draft, before, after } of staged) {
            current = path;
            if (whenFree(() => fs.readFileSync(file, 'latin1')) !== before)
                throw new Error('something else changed it during the run');
            fs.accessSync(file, fs.constants.W_OK);
            writeLike(file, draft, after);
        }
        for (const entry of staged) {
            current = entry.path;
            whenFree(() => {
                fs.renameSync(entry.draft, entry.file);
            });
            moved.push(entry);
        }
    }
    catch (error) {
        for (const { draft } of staged)
            succeeds(() => {
                fs.rmSync(draft, { force: true });
            });
        const changed = moved.filter(({ file, before }) => !succeeds(() => {
            fs.writeFileSync(file, before, 'latin1');
        }));
        const state = changed.length === 0
            ? 'No file was changed.'
            : `These were changed, and could not be put back: ${changed.map(({ path }) => path).join(', ')}.`;
        const next = error instanceof FileLocked ? 'Close it there' : 'Make sure that it and its folder are writable';
        throw new InputError(`${current} cannot be written: ${reasonFor(error)}. ${state} ${next}, and run again.`);
    }
}
/** For cleaning up, where one failure must not stop the rest. */
function succeeds(work) {
    try {
        whenFree(work);
        return true;
    }
    catch {
        return false;
    }
}
function writeLike(model, file, bytes) {
    const { mode, uid, gid } = fs.statSync(model);
    fs.writeFileSync(file, bytes, { encoding: 'latin1', flag: 'wx', mode });
    try {
        fs.chownSync(file, uid, gid);
    }
    catch {
        // Only root may give a file away. Anyone else owns what they save, as with an editor.
    }
    fs.chmodSync(file, mode);
}

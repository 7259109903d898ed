// On Windows, a file that another program holds open may be neither read nor replaced.
// A virus scanner or an indexer lets go within moments.
const WAITS_IN_MS = [20, 50, 100, 300, 500];
export class FileLocked extends Error {
}
function isLock(error) {
    const { code, syscall } = error;
    return code === 'EBUSY' || (process.platform === 'win32' && syscall === 'rename' && code === 'EPERM');
}
/** Does `work`, and tries again for a second while its file is held open. */
export function whenFree(work) {
    for (let attempt = 0;; attempt++) {
        try {
            return work();
        }
        catch (error) {
            if (!isLock(error))
                throw error;
            const wait = WAITS_IN_MS[attempt];
            if (wait === undefined)
                throw new FileLocked('another program holds it open', { cause: error });
            Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
        }
    }
}

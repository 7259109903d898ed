import { homedir } from 'node:os';
import { join, posix, resolve } from 'node:path';
import ignore from 'ignore';
import { cached } from '../core/multimap.js';
import { foldersAbove, inNfc } from '../core/project/file-set.js';
import { commonGitFolder, textOf } from './git-folder.js';
/**
 * Git's ignore rules, also for paths that do not exist. Paths are relative to the project's root, and a folder's ends with a
 * slash. The root itself is never ignored: whoever runs us there means it to be read.
 */
export function ignoreRules({ root, repository, prefix }, config) {
    const top = repository ?? root;
    const personal = repository ? personalRules(repository, config) : '';
    const inForce = new Map();
    const rulesAt = (folder) => cached(inForce, folder, () => {
        const text = (folder ? '' : personal) + textOf(join(top, folder, '.gitignore'));
        const rules = ignore({ ignorecase: config.ignoresCase, allowRelativePaths: true }).add(inNfc(text));
        const ignoresRoot = prefix.length > folder.length + 1 && rules.ignores(below(folder, prefix));
        const own = text.trim() && !ignoresRoot ? [{ folder, rules }] : [];
        return folder ? [...own, ...rulesAt(foldersAbove(folder)[0] ?? '')] : own;
    });
    return (path) => {
        const full = path.startsWith('../') ? posix.join(prefix, path) : prefix + path;
        // The nearest file that has something to say decides.
        for (const { folder, rules } of rulesAt(full.slice(0, Math.max(full.lastIndexOf('/', full.length - 2), 0)))) {
            const { ignored, unignored } = rules.test(below(folder, full));
            if (ignored || unignored)
                return ignored;
        }
        return false;
    };
}
const below = (folder, path) => inNfc(folder ? path.slice(folder.length + 1) : path);
/** `core.excludesFile`, then `info/exclude`, which wins over it. */
function personalRules(repository, { excludesFile }) {
    const { XDG_CONFIG_HOME: configHome = '' } = process.env;
    const standard = join(configHome || join(homedir(), '.config'), 'git/ignore');
    const files = [
        resolve(repository, excludesFile ?? standard),
        join(commonGitFolder(repository), 'info/exclude'),
    ];
    return files.map((file) => `${textOf(file)}\n`).join('');
}

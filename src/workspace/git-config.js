import { git, GitMissing } from './git.js';
// One process for both. The dot passes over a key with no value, which git refuses as a path.
const QUERY = [
    'config',
    '-z',
    '--type=path',
    '--get-regexp',
    String.raw `^core\.(excludesfile|ignorecase)$`,
    '.',
];
export async function readGitConfig(repository) {
    let [listing, lacksGit] = ['', false];
    try {
        if (repository)
            listing = (await git(repository, QUERY)).toString();
    }
    catch (error) {
        lacksGit = error instanceof GitMissing;
    }
    const values = new Map(Array.from(listing.matchAll(/(.+)\n([^\0]*)\0/g), ([, key, value]) => [key, value]));
    return {
        excludesFile: values.get('core.excludesfile'),
        ignoresCase: /^(?:true|yes|on|1)$/i.test(values.get('core.ignorecase') ?? ''),
        lacksGit,
    };
}

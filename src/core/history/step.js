import { matchAcross } from './match.js';
/** The files that differ between two states of the project: one commit, or all that happened since one. */
export class Step {
    files;
    project;
    cachedMatches;
    constructor(files, project) {
        this.files = files;
        this.project = project;
    }
    /** What `project` has changed since `old`. A file that is merely out of sight, as in a sparse checkout, is not deleted. */
    static since(old, project) {
        const version = (source) => source && { id: undefined, source };
        const paths = new Set([...old.sources, ...project.sources].map(({ path }) => path));
        const files = [...paths].flatMap((path) => {
            const [before, after] = [old.sourceAt(path), project.sourceAt(path)];
            const isSame = before === after || before?.text === after?.text || (!after && project.files.hides(path));
            return isSame ? [] : { path, before: version(before), after: version(after) };
        });
        return new Step(files, project);
    }
    containersIn(version) {
        return version ? this.project.containersIn(version.source) : [];
    }
    containersAt(time) {
        return this.files.flatMap((file) => this.containersIn(file[time]));
    }
    /** What became of each method, test and class that lost its name. Load every file first. */
    get matches() {
        return (this.cachedMatches ??= matchAcross(this.containersAt('before'), this.containersAt('after'), this.project.layout));
    }
}
export const versionsIn = (files) => files.flatMap(({ before, after }) => [before, after].filter((version) => version !== undefined));

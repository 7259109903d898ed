import { cached } from '../multimap.js';
import { Source } from '../project/source.js';
import { Step } from './step.js';
/** The old contents of files, each read and outlined once. */
export class Versions {
    project;
    texts = new Map();
    versions = new Map();
    constructor(project) {
        this.project = project;
    }
    stepOf(files) {
        const steps = files.map(({ path, before, after }) => ({
            path,
            before: this.versionOf(path, before),
            after: this.versionOf(path, after),
        }));
        return new Step(steps, this.project);
    }
    /** Runs a search until it ends, or needs a version that is not loaded. */
    advance(search) {
        for (;;) {
            const next = search.next();
            if (next.done || next.value.some(({ id }) => id !== undefined && !this.texts.has(id)))
                return next;
        }
    }
    async load(versions, history) {
        const ids = [
            ...new Set(versions.flatMap(({ id }) => (id === undefined || this.texts.has(id) ? [] : id))),
        ];
        const texts = ids.length > 0 ? await history.read(ids) : [];
        ids.forEach((id, index) => this.texts.set(id, texts[index] ?? ''));
    }
    versionOf(path, id) {
        if (id === undefined)
            return undefined;
        return cached(this.versions, `${id} ${path}`, () => ({
            id,
            source: new Source(path, this.project.layout.sideOf(path), true, () => this.texts.get(id)),
        }));
    }
}

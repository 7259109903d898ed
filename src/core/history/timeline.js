import { foldCase } from '../bytes.js';
import { append } from '../multimap.js';
import { shortName } from '../php/names.js';
import { fileNameOf } from '../project/file-set.js';
import { classNameOfPath } from '../project/layout.js';
import { containerId, isPlainlySame } from './match.js';
import { versionsIn } from './step.js';
const fileKeyOf = (path) => foldCase(classNameOfPath(fileNameOf(path)));
/** Steps, newest first, with an index of the files that each changes. */
export class Timeline {
    layout;
    byFileName = new Map();
    constructor(steps, layout) {
        this.layout = layout;
        steps.forEach((step, index) => {
            for (const file of step.files) {
                const inMemory = versionsIn([file]).filter(({ id }) => id === undefined);
                // A class need not be in a file of its name. Where reading is free, it is found all the same.
                const names = inMemory
                    .flatMap((version) => step.containersIn(version))
                    .map(({ name }) => foldCase(shortName(name)));
                for (const key of new Set([fileKeyOf(file.path), ...names]))
                    append(this.byFileName, key, { index, step, file });
            }
        });
    }
    /** The changes to the files that may declare these classes, newest first. */
    *changesTo(classNames, paths = []) {
        const keys = new Set([...classNames.map((name) => foldCase(shortName(name))), ...paths.map(fileKeyOf)]);
        const entries = [...keys]
            .flatMap((key) => this.byFileName.get(key) ?? [])
            .sort((a, b) => a.index - b.index);
        yield versionsIn(entries.map(({ file }) => file));
        return entries;
    }
    /** The first of the entries in which an endpoint that `pick` finds was renamed, moved or deleted. */
    *lastSeen(entries, pick) {
        for (const { index, step, file } of entries) {
            for (const container of step.containersIn(file.before)) {
                const old = pick(container);
                if (!old)
                    continue;
                const same = this.findIn(step, file.after, old);
                if (same && isPlainlySame(old, same))
                    continue;
                yield versionsIn(step.files);
                const { endpoints } = step.matches;
                const now = endpoints.get(old)?.endpoint;
                if (endpoints.has(old) && !(now && this.hasSameName(old, now)))
                    return { index, step, old };
            }
        }
        return undefined;
    }
    /** The first of the entries in which a class that `isWanted` was renamed or deleted. */
    *classLastSeen(entries, isWanted) {
        for (const { index, step, file } of entries) {
            const old = step.containersIn(file.before).find(isWanted);
            if (!old || step.containersIn(file.after).some(isWanted))
                continue;
            yield versionsIn(step.files);
            if (step.matches.containers.has(old))
                return { index, step, old };
        }
        return undefined;
    }
    /** The changes to a class's file after the step at `index`, oldest first. */
    *changesAfter(index, { name, source }) {
        return (yield* this.changesTo([name], [source.path])).filter((entry) => entry.index < index).reverse();
    }
    /** The method or test of the same name in one version of a file. */
    findIn(step, version, like) {
        const container = step.containersIn(version).find((each) => this.isSameClass(each, like.container));
        return container?.endpoints.find(({ key }) => key === like.key);
    }
    isSameClass(one, other) {
        return containerId(one, this.layout) === containerId(other, this.layout);
    }
    hasSameName(one, other) {
        return one.key === other.key && this.isSameClass(one.container, other.container);
    }
}

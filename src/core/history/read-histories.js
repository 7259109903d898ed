// Most breaks are recent, so a few commits are tried before many.
import { InputError } from '../input-error.js';
import { containerOf } from '../links/reference.js';
import { Follower } from './follow.js';
import { HistoryUnavailable } from './history.js';
import { withPackagesInPlace } from './package-moves.js';
import { Step } from './step.js';
import { historyKeyOf } from './target-history.js';
import { Timeline } from './timeline.js';
import { Versions } from './versions.js';
const COMMIT_LIMITS = [50, 5000];
/** What became of the targets of broken links. With none, nothing is read. */
export async function readHistories(graph, broken, base, history) {
    const { project } = graph;
    const histories = new Map();
    // A link to a dependency's class has no history in this project.
    const isForeign = (reference) => reference.resolution.status === 'unverified' &&
        !containerOf(reference)?.source.isOwn &&
        graph.resolver.classes.namespaces.isClaimed(reference.target.className);
    const own = broken.filter((reference) => !isForeign(reference));
    const open = new Map(own.map((reference) => [historyKeyOf(project, reference), reference]));
    const versions = new Versions(project);
    const explainBy = async (steps) => {
        const follower = new Follower(new Timeline(withPackagesInPlace(steps, project), project.layout), graph);
        let searches = Array.from(open, ([key, reference]) => ({ key, search: follower.historyOf(reference) }));
        while (searches.length > 0) {
            const wanted = [];
            searches = searches.filter(({ key, search }) => {
                const next = versions.advance(search);
                if (!next.done) {
                    wanted.push(next.value);
                    return true;
                }
                const { history: found, isFinal } = next.value;
                if (found.last ?? found.others.length > 0)
                    histories.set(key, found);
                if (isFinal)
                    open.delete(key);
                return false;
            });
            if (history)
                await versions.load(wanted.flat(), history);
        }
    };
    if (base && open.size > 0)
        await explainBy([Step.since(base, project)]);
    if (!history || open.size === 0)
        return { histories };
    try {
        const committed = await history.committedFiles();
        if (!committed)
            return { histories };
        const lastCommit = project.at(committed);
        const uncommitted = Step.since(lastCommit, project);
        for (const limit of COMMIT_LIMITS) {
            const { commits, isComplete } = await history.commits(limit);
            await explainBy([uncommitted, ...commits.map((files) => versions.stepOf(files))]);
            for (const [key, reference] of isComplete ? open : [])
                if (!histories.get(key)?.last && isCommitted(reference, lastCommit))
                    histories.set(key, {
                        last: undefined,
                        others: histories.get(key)?.others ?? [],
                        isNeverDeclared: true,
                    });
            if (isComplete || open.size === 0)
                break;
        }
    }
    catch (error) {
        // A history that cannot be read explains nothing, and is no reason to fail.
        if (!(error instanceof InputError || error instanceof HistoryUnavailable))
            throw error;
        if (open.size > 0)
            return { histories, missing: error.message };
    }
    return { histories };
}
/** Of a link that is newer than the last commit, the history cannot say that its target never was. */
const isCommitted = ({ from, target }, lastCommit) => lastCommit.sourceAt(from.container.source.path)?.text.includes(target.member ?? '') ?? false;

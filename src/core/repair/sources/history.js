// Repairs that git's history shows.
import { foldCase } from '../../bytes.js';
import { bodyAt } from '../../calls/code.js';
import { containerOf, dangles, endpointOf } from '../../links/reference.js';
import { calledBy } from '../copies.js';
import { proposalFor, proposalsForBoth } from '../proposal.js';
const follow = ({ graph }, reference, rename) => rename?.to ? proposalFor(graph, reference, rename.to, rename.oldMember) : [];
/** An owner of the name was renamed or moved, and it names this end too. */
export const renameThatLinksBack = {
    isProof: true,
    propose: (repairs) => [...repairs.open, ...repairs.broken.unlikely].flatMap((reference) => {
        const { from } = reference;
        const owner = endpointOf(reference);
        // A two-way link stays, unless another link beside it has been repaired to its target.
        const isSound = owner && repairs.pointsAt(owner, from) && !repairs.hasNewName(owner, from);
        const renames = isSound
            ? []
            : repairs.history.renamesThatLinkBack(reference).filter(({ isGuess }) => !isGuess);
        return follow(repairs, reference, renames.find(({ to }) => to && !repairs.pointsAt(from, to)) ?? (owner ? undefined : renames[0]));
    }),
};
/** The name is missing, and the code of its last owner lives on under another. */
export const renameInHistory = {
    isProof: true,
    propose: (repairs) => repairs.open.filter(dangles).flatMap((reference) => {
        const rename = repairs.history.lastRename(reference);
        if (!rename || rename.to)
            return rename?.isCertain ? follow(repairs, reference, rename) : [];
        // A link to a whole class, or to a method that the class does not declare itself.
        const { className, member, resolution } = rename;
        const hasClass = resolution.status === 'found' ||
            resolution.status === 'outside' ||
            (resolution.status === 'unverified' && resolution.container);
        return hasClass && foldCase(className) !== foldCase(reference.target.className)
            ? { reference, repair: { className, member, to: undefined } }
            : [];
    }),
};
/** A move in two commits: one adds the code with its markers, and a later one deletes the original. */
export const copyThatLinksBack = {
    isProof: true,
    isGuess: true,
    propose: (repairs) => repairs.open.flatMap((reference) => repairs.history.renamesThatLinkBack(reference).flatMap((copy) => follow(repairs, reference, copy))),
};
/** A test's comment has no marker to link back. But the test calls a method that came when the old one went. */
export const calledInstead = {
    isProof: true,
    isGuess: true,
    propose: (repairs) => repairs.oldNames
        .filter(({ marker }) => marker.form === 'see')
        .flatMap((reference) => {
        const renames = repairs.history.renamesOf(reference);
        const called = renames.length > 0 ? calledBy(repairs.traces, bodyAt(reference.from)) : undefined;
        return renames
            .filter(({ to }) => to && called?.has(to))
            .flatMap((rename) => follow(repairs, reference, rename).map((each) => ({ ...each, score: rename.likeness ?? 1 })));
    }),
};
/** The other end's marker has a class name that no commit has. If it is the only such marker there, it is this link's. */
export const renameWithOneLinkLeft = {
    isProof: true,
    propose: (repairs) => repairs.broken.likely.filter(dangles).flatMap((reference) => {
        const { history, graph, chosen } = repairs;
        const to = history.lastRename(reference)?.to;
        if (!to ||
            repairs.pointsAt(to, reference.from) ||
            (chosen.has(reference) && repairs.targetOf(reference) !== to))
            return [];
        const [back, another] = history
            .unexplainedOn(to)
            .filter((each) => isLinkToMissingClass(each) && !chosen.has(each));
        return back && !another ? proposalsForBoth(graph, reference, back) : [];
    }),
};
const isLinkToMissingClass = (reference) => reference.role !== 'see' && reference.resolution.status === 'gone' && !containerOf(reference);

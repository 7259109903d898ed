// Repairs that git's history shows.
import { foldCase } from '../../bytes.js';
import { methodsCalledBy } from '../../call-graph/called-methods.js';
import { dangles, endpointOf, type Reference } from '../../links/reference.js';
import { namesMissingClass } from '../broken.js';
import type { ResolvedRename } from '../history-evidence.js';
import { type Proposal, proposalFor, proposalsForBoth } from '../proposal.js';
import type { Repairs, RepairSource } from '../repairs.js';

const follow = (
  { graph }: Repairs,
  reference: Reference,
  rename?: Pick<ResolvedRename, 'to' | 'oldMember'>,
): Proposal[] => (rename?.to ? proposalFor(graph, reference, rename.to, rename.oldMember) : []);

/** A method or test that once had the name was renamed or moved, and still names this end. */
export const renameThatLinksBack: RepairSource = {
  isProof: true,
  propose: (repairs) =>
    [...repairs.open, ...repairs.broken.unlikely].flatMap((reference) => {
      const { from } = reference;
      const current = endpointOf(reference);
      // A two-way link stays, unless another link beside it has been repaired to its target.
      if (current && repairs.pointsAt(current, from) && !repairs.repairedTowards(current).includes(from))
        return [];
      const renames = repairs.history.renamesThatLinkBack(reference).filter(({ isGuess }) => !isGuess);
      const notYetNamed = renames.find(({ to }) => !repairs.pointsAt(from, to));
      // A dead name that only repeats another link still follows it, so that its kind is not lost.
      return follow(repairs, reference, current ? notYetNamed : (notYetNamed ?? renames[0]));
    }),
};

/** The name is missing, and the code that last had it lives on under another. */
export const renameInHistory: RepairSource = {
  isProof: true,
  propose: (repairs) =>
    repairs.open.filter(dangles).flatMap((reference) => {
      const rename = repairs.history.lastRename(reference);
      if (!rename) return [];
      if (rename.to) return rename.isCertain ? follow(repairs, reference, rename) : [];
      // A link to a whole class, or to a method that the class does not declare itself.
      const { className, member, resolution } = rename;
      const hasClass =
        resolution.status === 'found' ||
        resolution.status === 'outside' ||
        (resolution.status === 'unverified' && resolution.container);
      return hasClass && foldCase(className) !== foldCase(reference.target.className)
        ? { reference, repair: { className, member, to: undefined } }
        : [];
    }),
};

/** A move in two commits: one adds the code with its markers, and a later one deletes the original. */
export const copyThatLinksBack: RepairSource = {
  isProof: true,
  isGuess: true,
  propose: (repairs) =>
    repairs.open.flatMap((reference) =>
      repairs.history.renamesThatLinkBack(reference).flatMap((copy) => follow(repairs, reference, copy)),
    ),
};

/** A test's comment has no marker to link back. But the test calls a method that came when the old one went. */
export const calledInstead: RepairSource = {
  isProof: true,
  isGuess: true,
  propose: (repairs) =>
    repairs.oldNames
      .filter(({ marker }) => marker.form === 'see')
      .flatMap((reference) =>
        repairs.history
          .renamesOf(reference)
          .filter(({ to }) => to && methodsCalledBy(repairs.callGraph, reference.from).has(to))
          .flatMap((rename) =>
            follow(repairs, reference, rename).map((each) => ({ ...each, score: rename.likeness ?? 1 })),
          ),
      ),
};

/** The other end's marker has a class name that no commit has. If it is the only such marker there, it is this link's. */
export const renameWithOneLinkLeft: RepairSource = {
  isProof: true,
  propose: (repairs) =>
    repairs.broken.likely.filter(dangles).flatMap((reference) => {
      const { history, graph, chosen } = repairs;
      const to = history.lastRename(reference)?.to;
      const isRepairedOtherwise = chosen.has(reference) && repairs.targetOf(reference) !== to;
      if (!to || repairs.pointsAt(to, reference.from) || isRepairedOtherwise) return [];
      const [back, another] = history
        .unexplainedOn(to)
        .filter((each) => each.role !== 'see' && namesMissingClass(each) && !chosen.has(each));
      return back && !another ? proposalsForBoth(graph, reference, back) : [];
    }),
};

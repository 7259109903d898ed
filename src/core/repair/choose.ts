import { targetKey } from '../links/reference.js';
import { groupBy } from '../multimap.js';
import type { Proposal } from './proposal.js';
import type { Repairs, RepairSource } from './repairs.js';
import { bothEndsRenamed } from './sources/both-ends.js';
import { classOfOtherLinks, otherCase, sameShortName } from './sources/class-names.js';
import {
  calledInstead,
  copyThatLinksBack,
  renameInHistory,
  renameThatLinksBack,
  renameWithOneLinkLeft,
} from './sources/history.js';
import { linkBackByName, nameTakenByAnother, onlyLinkBackInClass } from './sources/link-back.js';

/** The surest first. A reference that one source leaves undecided is open to the next. */
const SOURCES: RepairSource[] = [
  renameThatLinksBack,
  otherCase,
  renameInHistory,
  sameShortName,
  copyThatLinksBack,
  calledInstead,
  renameWithOneLinkLeft,
  ...linkBackByName,
  onlyLinkBackInClass,
  nameTakenByAnother,
  bothEndsRenamed,
  classOfOtherLinks,
];

/** Asks each source in turn, and again while it finds more, as one repair can show the next. */
export function chooseRepairs(repairs: Repairs): void {
  for (const source of SOURCES) {
    let known;
    do {
      known = repairs.chosen.size;
      for (const proposal of choose(source, repairs)) repairs.accept(proposal, source);
    } while (repairs.chosen.size > known);
  }
}

const oldNameOf = ({ reference }: Proposal) => targetKey(reference.target);
const newNameOf = ({ repair }: Proposal) => targetKey(repair);

/** The proposals that no other contradicts. A tie is refused: a wrong link is worse than a finding. */
function choose(source: RepairSource, repairs: Repairs): Proposal[] {
  const proposals = source.propose(repairs).filter(({ reference, repair: { to } }) => {
    const isTaken = source.isGuess && to && repairs.pointsAt(reference.from, to);
    return !repairs.chosen.has(reference) && !isTaken;
  });
  const onEachEndpoint = [...groupBy(proposals, ({ reference }) => reference.from).values()];
  const losers = (questionOf: typeof oldNameOf, answerOf: typeof newNameOf) =>
    onEachEndpoint
      .flatMap((onOne) => [...groupBy(onOne, questionOf).values()])
      .flatMap((rivals) => losersAmong(rivals, answerOf));
  const refused = new Set<Proposal | undefined>([
    ...losers(oldNameOf, newNameOf),
    ...(source.isGuess ? losers(newNameOf, oldNameOf) : []),
  ]);
  return proposals.filter((proposal) => !refused.has(proposal) && !refused.has(proposal.partner));
}

/** All but the best, or all if the best disagree. */
function losersAmong(rivals: Proposal[], answerOf: (proposal: Proposal) => string): Proposal[] {
  const top = rivals.reduce((most, { score = 0 }) => Math.max(most, score), 0);
  const best = rivals.filter(({ score = 0 }) => score === top);
  return new Set(best.map(answerOf)).size > 1 ? rivals : rivals.filter(({ score = 0 }) => score < top);
}

import { targetKey } from '../links/reference.js';
import { groupBy } from '../multimap.js';
import { bothEndsRenamed } from './sources/both-ends.js';
import { classOfOtherLinks, otherCase, sameShortName } from './sources/class-names.js';
import { calledInstead, copyThatLinksBack, renameInHistory, renameThatLinksBack, renameWithOneLinkLeft, } from './sources/history.js';
import { linkBackByName, nameTakenByAnother, onlyLinkBackInClass } from './sources/link-back.js';
/** The surest first. A reference that one source leaves undecided is open to the next. */
const SOURCES = [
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
export function chooseRepairs(repairs) {
    for (const source of SOURCES) {
        for (let known = -1; known < repairs.chosen.size;) {
            known = repairs.chosen.size;
            for (const proposal of choose(source, repairs))
                repairs.accept(proposal, source);
        }
    }
}
/** The proposals that no other contradicts. A tie is refused: a wrong link is worse than a finding. */
function choose(source, repairs) {
    const proposals = source.propose(repairs).filter(({ reference, repair: { to } }) => {
        const isTaken = source.isGuess && to && repairs.pointsAt(reference.from, to);
        return !repairs.chosen.has(reference) && !isTaken;
    });
    const refused = new Set();
    for (const nearby of groupBy(proposals, ({ reference }) => reference.from).values()) {
        const [nameOf, targetOf] = [
            ({ reference }) => targetKey(reference.target),
            ({ repair }) => targetKey(repair),
        ];
        for (const rivals of groupBy(nearby, nameOf).values())
            for (const loser of losersAmong(rivals, targetOf))
                refused.add(loser);
        for (const rivals of source.isGuess ? groupBy(nearby, targetOf).values() : [])
            for (const loser of losersAmong(rivals, nameOf))
                refused.add(loser);
    }
    return proposals.filter((proposal) => !refused.has(proposal) && !refused.has(proposal.partner));
}
/** All but the best, or all if the best disagree. */
function losersAmong(rivals, answerOf) {
    const top = rivals.reduce((most, { score = 0 }) => Math.max(most, score), 0);
    const best = rivals.filter(({ score = 0 }) => score === top);
    return new Set(best.map(answerOf)).size > 1 ? rivals : rivals.filter(({ score = 0 }) => score < top);
}

import type { Analysis } from '../links/analysis.js';
import { endOf, holderOf, type Link, otherEnd, targetLabel, unanswered } from '../links/links.js';
import { isDeadDocumentation, type Reference } from '../links/references.js';
import { readable, type Text } from '../php/bytes.js';
import { shortName } from '../php/names.js';
import { endLabel, labelOf } from '../project/holder.js';
import {
  type Advice,
  didYouMean,
  finding,
  type Finding,
  MOST_NAMES_TO_COMPARE,
  type Rule,
} from './finding.js';
import { listOf, type Phrase, say } from './phrase.js';
import { selectedLinks, selectedReferences } from './selection.js';

const DOUBTS = {
  'unseen-class': [
    'its class is not among the files read',
    'If it is a dependency, run "composer install" first.',
  ],
  'unseen-ancestor': [
    'a parent or trait of its class is not among the files read',
    'Run "composer install" first or, if the method is gone, remove the link by hand.',
  ],
  'computed-names': [
    'its file may define more tests, by a computed name, a closure, a helper or a require',
    'If the test is gone, remove the link by hand.',
  ],
  ambiguous: ['more than one declaration fits', 'Spell the name in full, or rename one of them.'],
  magic: [
    'its class answers to methods that it does not declare',
    'If the method is gone, correct or remove the link by hand.',
  ],
  unlinkable: [
    'it seems to name a todo() or an arch() test, which takes no links',
    'Make that a test() or an it().',
  ],
} as const;

export function linkFindings(analysis: Analysis, path: string): Finding[] {
  const findings: Finding[] = [];
  const add = (rule: Rule, reference: Reference, advice: Advice) => {
    const { from, marker, target } = reference;
    // By short name, so that a finding is still itself after its target's class moves.
    const subject = `${marker.form === 'see' ? '@see ' : ''}${labelOf(shortName(target.className), target.member)}`;
    const found = finding(rule, { source: from.holder.source, at: marker.at, end: from }, subject, advice);
    findings.push(isDeadDocumentation(analysis.graph, reference) ? { ...found, level: 'notice' } : found);
  };

  for (const reference of selectedReferences(analysis, path)) {
    const fault = faultOf(analysis, reference);
    if (fault) add(fault[0], reference, fault[1]);
    if (analysis.duplicates.size > 0 && analysis.duplicates.has(reference)) {
      add('duplicate-link', reference, [
        say`${targetLabel(reference)} is linked here twice.`,
        say`Remove one, or run ${'testlink sync --prune --force'}.`,
      ]);
    }
  }
  for (const link of selectedLinks(analysis, path)) {
    const reference = unanswered(link);
    if (reference) add('one-sided-link', reference, oneSidedAdvice(analysis, link, reference));
  }
  return findings;
}

export function isShortSee({ marker, from, resolution }: Reference): boolean {
  return (
    marker.form === 'see' &&
    resolution.status === 'found' &&
    from.holder.source.text[marker.name.start] !== '\\'
  );
}

const written = ({ target }: Reference): Text => labelOf(target.className, target.member);

function faultOf(analysis: Analysis, reference: Reference): [Rule, Advice] | undefined {
  const { resolution, target, from } = reference;
  switch (resolution.status) {
    case 'gone':
      return ['orphan-link', orphanAdvice(analysis, reference)];
    case 'unimported':
      return [
        'orphan-link',
        [
          say`${readable(target.unimported ?? '')} is not imported. It may mean ${listOf(resolution.candidates, ({ name }) => readable(name), 10)}.`,
          say`Import the class that you mean. The link is kept until then.`,
        ],
      ];
    case 'unverified': {
      const [why, next] = DOUBTS[resolution.doubt];
      return [
        'unverified-link',
        [
          say`The link to ${written(reference)} is kept but not checked: ${[why]}.${resolution.holder ? [] : namesakeHint(analysis, reference)}`,
          [next],
        ],
      ];
    }
    case 'same-side':
      return [
        'unreadable-link',
        [
          say`${written(reference)} is ${[from.holder.source.side]} code too, and a link joins production code with a test.`,
          say`Point it at the other side, or remove it.`,
        ],
      ];
    case 'found':
      if (resolution.isStale) {
        return [
          'stale-name',
          [
            say`There is no class ${readable(target.className)}; this must mean ${readable(resolution.holder.name)}.`,
            say`Run ${'testlink validate --fix'} to repair it.`,
            'sync',
          ],
        ];
      }
      if (!isShortSee(reference)) return undefined;
      return [
        'short-see',
        [
          say`This link is not fully qualified.`,
          say`Write ${`\\${targetLabel(reference)}`}, or run ${'testlink validate --fix'}.`,
        ],
      ];
    default:
      return undefined;
  }
}

function oneSidedAdvice({ graph, guesses }: Analysis, link: Link, reference: Reference): Advice {
  const target = targetLabel(reference);
  if (guesses.has(link)) {
    return [
      say`${written(reference)} only loosely fits ${target}, which does not link back here.`,
      say`If that test is meant, write its full name and run ${'testlink sync'}. If not, remove this link.`,
    ];
  }
  const { source } = otherEnd(link, reference.from).holder;
  const message = say`${target} does not link back here.`;
  return graph.resolver.canName(reference.from, source)
    ? [message, say`Run ${'testlink sync'} to add that side, or remove this one.`, 'sync']
    : [
        message,
        say`${endLabel(reference.from)} is declared more than once, so give each its own name first.`,
      ];
}

function namesakeHint({ graph }: Analysis, { target }: Reference): Phrase {
  const [namesake] = graph.resolver.classes.withShortName(shortName(target.className));
  return namesake ? say` Did you mean ${readable(namesake.name)}?` : [];
}

function orphanAdvice(analysis: Analysis, reference: Reference): Advice {
  const { graph, renames } = analysis;
  const rename = renames.get(reference);
  if (rename) {
    return [
      say`${written(reference)} does not exist, and ${endLabel(rename.to)} links here instead.`,
      say`Run ${'testlink sync'} to follow the rename.`,
      'sync',
    ];
  }
  const { member } = reference.target;
  const holder = holderOf(reference);
  let hint = holder ? [] : namesakeHint(analysis, reference);
  if (holder && holder.ends.length <= MOST_NAMES_TO_COMPARE) {
    const linked = new Set(graph.references.get(reference.from)?.slice(0, MOST_NAMES_TO_COMPARE).map(endOf));
    hint = didYouMean(
      readable(member ?? ''),
      holder.ends.flatMap((end) => (linked.has(end) || !end.name ? [] : readable(end.name))),
    );
  }
  const what = holder
    ? say`${written(reference)} does not exist.`
    : say`${written(reference)} does not exist: there is no such class.`;
  return [
    say`${what}${hint}`,
    say`Correct the name, or remove the link with ${'testlink sync --prune --force'}.`,
  ];
}

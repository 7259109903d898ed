import { linkCount, MAX_LINKS_FROM_A_PLACEHOLDER, type Placeholder } from '../links/placeholders.js';
import { endLabel } from '../project/holder.js';
import { type Advice, didYouMean, finding, type Finding, placeOf, type Rule } from './finding.js';
import { count, listOf, say } from './phrase.js';

type Use = Placeholder['uses'][number];

/** One finding at each readable use of the selected placeholders. */
export function placeholderFindings(selected: Placeholder[], all: Placeholder[]): Finding[] {
  const idsWith = (side: 'productionCount' | 'testCount') =>
    all.filter((other) => other[side]).map(({ id }) => id);
  const known = { production: idsWith('productionCount'), test: idsWith('testCount') };
  return selected.flatMap((placeholder) =>
    placeholder.uses.map((use) => {
      const { id } = placeholder;
      const [rule, advice] = useFault(id, use) ?? verdict(placeholder, use, known);
      return finding(rule, { ...use, at: use.marker.at }, id, advice, [id]);
    }),
  );
}

function useFault(id: string, { fault, end }: Use): [Rule, Advice] | undefined {
  switch (fault) {
    case 'see-in-pest':
      return [
        'see-placeholder-in-pest',
        [
          say`Placeholder ${id} asks for ${'@see'} tags, which Pest tests do not support.`,
          say`Use ${id.slice(1)} instead.`,
        ],
      ];
    case 'ambiguous-name':
      return [
        'unreadable-link',
        [
          say`${id} cannot be paired: ${endLabel(end)} is declared more than once.`,
          say`Give each its own name.`,
        ],
      ];
    case 'not-for-docblock':
      return [
        'unreadable-link',
        [
          say`${id} cannot be paired: ${endLabel(end)} cannot stand in the other side's docblock.`,
          say`Use ${id.slice(1)} instead.`,
        ],
      ];
    default:
      return undefined;
  }
}

function verdict(
  placeholder: Placeholder,
  use: Use,
  known: Record<'production' | 'test', string[]>,
): [Rule, Advice] {
  const { id, obstacle, methods, tests } = placeholder;
  const isTest = use.source.side === 'test';
  if (!obstacle) {
    const partners = listOf(isTest ? methods : tests, endLabel);
    return [
      'unresolved-placeholder',
      [
        say`Placeholder ${id} would link this to ${partners}.`,
        say`Run ${'testlink pair'} to resolve it.`,
        'pair',
      ],
    ];
  }
  if (obstacle.type === 'blocked') {
    return [
      'unresolved-placeholder',
      [
        say`Placeholder ${id} cannot be paired until all of its uses can.`,
        say`Mend ${placeOf(obstacle)}, then run ${'testlink pair'}.`,
      ],
    ];
  }
  if (obstacle.type === 'too-many') {
    const made = [count(linkCount(placeholder), 'link')];
    const limit = [count(MAX_LINKS_FROM_A_PLACEHOLDER, 'link')];
    return [
      'unreadable-link',
      [
        say`${id} would make ${made}, past the limit of ${limit} from one placeholder.`,
        say`Split it into several.`,
      ],
    ];
  }
  const hint = didYouMean(id, isTest ? known.production : known.test);
  return [
    'orphan-placeholder',
    isTest
      ? [
          say`Placeholder ${id} has no matching production entries.${hint}`,
          say`Add ${`#[TestedBy('${id}')]`} to a method, or remove it here.`,
        ]
      : [
          say`Placeholder ${id} has no matching test entries.${hint}`,
          say`Mark a test with ${id}, or remove it here.`,
        ],
  ];
}

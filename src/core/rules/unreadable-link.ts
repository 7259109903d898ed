import { decodeForDisplay, type Text } from '../bytes.js';
import type { UnreadableUse } from '../links/graph.js';
import {
  linkCount,
  MAX_LINKS_FROM_A_PLACEHOLDER,
  type Placeholder,
  type PlaceholderUse,
} from '../links/placeholders.js';
import { writtenLabel, type Reference } from '../links/reference.js';
import { count, say, type Message } from '../message.js';
import { callName } from '../php/names.js';
import type { Marker, Misplacement } from '../php/outline.js';
import { endpointLabel } from '../project/container.js';
import type { Advice, Rule } from './rule.js';
import { atPlaceholders, atReferences, atUnreadableMarkers } from './sites.js';

export const unreadableLink: Rule = {
  name: 'unreadable-link',
  level: 'warning',
  summary: 'A marker cannot be followed, because of its arguments or of where it stands.',
  check: (context) => [
    ...atUnreadableMarkers(context, adviceForMarker),
    ...atPlaceholders(context.placeholders, adviceForPlaceholder),
    ...atReferences(context.references, adviceForReference),
  ],
};

const advice = (message: Message, next: Message): Advice => ({ message, next });

function adviceForMarker({ problem, marker, source }: UnreadableUse, text: Text): Advice | undefined {
  switch (problem) {
    case 'invalid-placeholder':
      return undefined;
    case 'computed':
      return advice(
        say`${text} is only known when the code runs.`,
        say`Write it with strings, ${'X::class'} and ${'.'} alone.`,
      );
    case 'malformed':
      return adviceForMalformed(marker, text);
    case 'computed-name':
      return advice(
        say`The name of this test is computed, so nothing can link back to it.`,
        say`Give it and its ${'describe()'} blocks fixed names, and use a dataset for what varies.`,
      );
    case 'wrong-side':
      return source.side === 'test'
        ? advice(
            say`${'#[TestedBy]'} belongs on production code, and this is test code: it is under ${'autoload-dev'}, in a suite of ${'phpunit.xml'}, or in a folder of tests.`,
            say`Use ${'#[LinksAndCovers]'} or ${'#[Links]'} here, or move the class.`,
          )
        : advice(
            say`This marker belongs on a test, and this is production code.`,
            say`Use ${'#[TestedBy]'}, or put the folder under ${'autoload-dev'} in ${'composer.json'}.`,
          );
    default:
      return adviceForPlace(problem, marker);
  }
}

function adviceForMalformed({ form, value }: Marker, text: Text): Advice {
  if (value.type === 'malformed' && value.meant) {
    return advice(
      say`A Pest call takes the class and the method as one argument, not as ${text}.`,
      say`Write ${decodeForDisplay(value.meant)}.`,
    );
  }
  return form === 'call'
    ? advice(
        say`${text} names no class.`,
        say`Write ${"Cart::class.'::add'"}, or a placeholder such as ${"'@add'"}.`,
      )
    : advice(
        say`${text} is not a link.`,
        say`Give a class and a method, or a placeholder such as ${"'@add'"} alone.`,
      );
}

function adviceForPlace(place: Misplacement, { role }: Marker): Advice {
  switch (place) {
    case 'not-a-method':
      return advice(
        say`A link does not belong here.`,
        say`Move it to a method of a named class. A test class can only have a placeholder.`,
      );
    case 'describe':
      return advice(
        say`A link on ${'describe()'} cannot be followed.`,
        say`Put it on each test inside, or use a placeholder here and run ${'testlink pair'}.`,
      );
    case 'open-group':
      return advice(
        say`This placeholder stands for each test inside, but the names of some are only known when the code runs.`,
        say`Put it on each test that has a fixed name.`,
      );
    case 'empty-group':
      return advice(
        say`This placeholder stands for each test inside, and there is none.`,
        say`Add a test, or remove the placeholder.`,
      );
    case 'todo':
    case 'arch':
      return advice(
        say`A link on ${`${place}()`} cannot be followed.`,
        say`Make it a ${'test()'} or an ${'it()'}, or remove the link.`,
      );
    case 'hook':
      return advice(
        say`A link on a call that defines no test cannot be followed.`,
        say`Move it to a ${'test()'} or an ${'it()'}.`,
      );
    case 'closure':
      return advice(
        say`A link on a test that is defined in a closure cannot be followed.`,
        say`Put the test directly in the file or in a ${'describe()'}, and use a dataset for what varies.`,
      );
    case 'wrapper':
      return advice(
        say`A link on a chain that does not start at ${'test()'} or ${'it()'} cannot be followed: the test's name is only known when the code runs.`,
        say`Call ${'test()'} or ${'it()'} directly, or remove the link.`,
      );
    case 'plain-comment':
      return advice(
        say`This link is in a plain comment or a second docblock, where it is not followed.`,
        say`Put it in the one docblock above the test, which begins with ${'/**'}. If a formatter changed it, set ${'phpdoc_to_comment'} to ${'{"ignored_tags": ["see"]}'}.`,
      );
    case 'after-expect':
      return advice(
        say`After ${'->expect()'}, Pest calls ${`${callName(role)}()`} on the value under test, and the test fails.`,
        say`Move the call before ${'->expect()'}.`,
      );
  }
}

function adviceForPlaceholder(
  placeholder: Placeholder,
  { problem, endpoint }: PlaceholderUse,
): Advice | undefined {
  const { id, obstacle } = placeholder;
  if (problem === 'ambiguous-name')
    return advice(
      say`${id} cannot be paired: ${endpointLabel(endpoint)} is declared more than once.`,
      say`Give each its own name.`,
    );
  if (problem === 'not-for-docblock' && !id.startsWith('@@'))
    return advice(
      say`${id} cannot be paired: ${endpointLabel(endpoint)} is no test, or its name is not safe in a docblock.`,
      say`Move the placeholder, or rename the method.`,
    );
  if (problem === 'not-for-docblock') {
    return advice(
      say`${id} cannot be paired: the name ${endpointLabel(endpoint)} is not safe in a docblock.`,
      say`Use ${id.slice(1)} instead.`,
    );
  }
  if (obstacle?.type !== 'too-many') return undefined;
  const [made, limit] = [
    [count(linkCount(placeholder), 'link')],
    [count(MAX_LINKS_FROM_A_PLACEHOLDER, 'link')],
  ];
  return advice(
    say`${id} would make ${made}, more than the limit of ${limit} from one placeholder.`,
    say`Split it into several.`,
  );
}

function adviceForReference(reference: Reference): Advice | undefined {
  if (reference.resolution.status !== 'same-side') return undefined;
  return advice(
    say`${writtenLabel(reference)} is ${[reference.from.container.source.side]} code too, and a link joins production code with a test.`,
    say`Point it at the other side, or remove it.`,
  );
}

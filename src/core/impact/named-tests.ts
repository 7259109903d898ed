// The test files whose name is like a class's.
import { type Text, utf8Bytes } from '../bytes.js';
import type { CallGraph } from '../call-graph/call-graph.js';
import type { Code } from '../calls/code.js';
import { COMMON_WORDS } from '../frameworks/list.js';
import { groupBy } from '../multimap.js';
import { shortName } from '../php/names.js';
import type { Container } from '../project/container.js';
import { fileNameOf } from '../project/file-set.js';
import { sharedWords, singularOf, subjectNameOf, wordsOf } from '../words.js';

const MOST_LOOSE_NAMES = 3;

const nounsIn = (text: string): string[] => wordsOf(text).map(singularOf);

const testsByFirstNoun = ({ project }: Code) =>
  groupBy(
    project.sources
      .filter(({ side }) => side === 'test')
      .map((source) => {
        const subject = subjectNameOf(fileNameOf(source.path).replace(/\.\w+$/, ''));
        return { source, subject, words: nounsIn(subject) };
      }),
    ({ words }) => words[0],
  );

/** `CartTest` for `Cart`, and the few that begin most alike, as `CartsApiTest` does. */
export function testsNamedAfter(
  { code, runners }: CallGraph,
  container: Container,
): { file: string; isExact: boolean }[] {
  const own = nounsIn(shortName(container.name));
  const fitting = (code.once(testsByFirstNoun).get(own[0]) ?? [])
    .map(({ source, subject, words }) => {
      const firstOther = words.findIndex((word, index) => word !== own[index]);
      const isWholeName = firstOther < 0;
      const shared = sharedWords(utf8Bytes(source.path), container.name);
      // `Models/OrderTest` is the model's, and not the controller's.
      const isAnothers = code.resolver.classes
        .withShortName(subject)
        .some(
          (other) =>
            other !== container &&
            other.source.side === 'production' &&
            other.name.includes(`\\${source.path.split('/').at(-2) ?? ''}\\`) &&
            sharedWords(utf8Bytes(source.path), other.name) > shared,
        );
      const sharedPrefix = isWholeName ? words.length : firstOther;
      return {
        source,
        isAnothers,
        isWholeName,
        sharedPrefix,
        shared,
        isExact: isWholeName && own.slice(words.length).every((word) => COMMON_WORDS.has(word)),
      };
    })
    .filter(({ isAnothers }) => !isAnothers)
    .sort(
      (a, b) =>
        Number(b.isExact) - Number(a.isExact) ||
        b.sharedPrefix - a.sharedPrefix ||
        Number(b.isWholeName) - Number(a.isWholeName) ||
        b.shared - a.shared,
    );
  const exact = fitting.filter(({ isExact, shared }) => isExact && shared === fitting[0]?.shared);
  return fitting.slice(0, Math.max(exact.length, MOST_LOOSE_NAMES)).flatMap(({ source, isExact }) =>
    code.project
      .containersIn(source)
      .flatMap((each) => runners.filesThatRun(each))
      .map((file) => ({ file, isExact })),
  );
}

/** `QrCodeTest` for `modal-qr-code.blade.php`. The longest names first. */
export function testsNamedLikeTemplate({ code, runners }: CallGraph, path: Text): string[] {
  const own = nounsIn(utf8Bytes(path.replace(/^.*(?:views|templates)\/|\..*/g, '')));
  return [...new Set(own)]
    .flatMap((noun) => code.once(testsByFirstNoun).get(noun) ?? [])
    .filter(({ words }) => words.every((word) => own.includes(word) || COMMON_WORDS.has(word)))
    .map((test) => ({ ...test, shared: sharedWords(utf8Bytes(test.source.path), utf8Bytes(path)) }))
    .sort((a, b) => b.shared - a.shared || b.words.length - a.words.length)
    .flatMap(({ source }) => code.project.containersIn(source).flatMap((each) => runners.filesThatRun(each)))
    .slice(0, MOST_LOOSE_NAMES);
}

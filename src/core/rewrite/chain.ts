import { groupBy } from '../multimap.js';
import { DIRECTIVE } from '../php/directives.js';
import { callName } from '../php/names.js';
import type { Argument, PestTest, Span } from '../php/outline.js';
import { type Call, type ChainSyntax, chainSyntaxOf } from '../php/read-pest.js';
import { isWrittenAsTag, type NewLink } from '../plans/change.js';
import { callArgument, renamedTail, valueSpan, type Writer } from './arguments.js';
import type { EndpointPlan, Replacement } from './endpoint-plan.js';
import type { FileEditor } from './file-editor.js';

// After any other call, such as a higher-order `->expect()`, the chain may no longer be on the test.
const CONFIGURES_TEST =
  /^(?:with|group|only|todo|wip|done|repeat|depends|issue|ticket|pr|note|assignee|flaky|after|fails|(?:skip|only|throws|covers|references|links)\w*)$/;

interface LinkArgument {
  call: Call;
  arg: Argument;
}

function replacedArguments(
  { markers }: ChainSyntax,
  { replaced }: EndpointPlan,
): [LinkArgument, Replacement][] {
  return [...replaced].flatMap(([{ at }, replacement]): [LinkArgument, Replacement][] => {
    const parts = markers.get(at);
    return parts ? [[parts, replacement]] : [];
  });
}

/** The spans whose class names the plan removes or spells anew. */
export function namesLeavingChain(text: string, test: PestTest, plan: EndpointPlan): Span[] {
  return replacedArguments(chainSyntaxOf(text, test), plan).flatMap(([{ arg }, replacement]) =>
    renamedTail(text, arg, replacement) ? [] : valueSpan(arg),
  );
}

export function writeChain(writer: Writer, test: PestTest, plan: EndpointPlan): void {
  const syntax = chainSyntaxOf(writer.editor.text, test);
  const { calls } = syntax;
  const removed: LinkArgument[] = [];
  for (const [marker, replacement] of replacedArguments(syntax, plan)) {
    if (replacement.links.length > 0) replace(writer, test, marker, replacement);
    else removed.push(marker);
  }
  const gone = new Set<Call>();
  for (const [call, markers] of groupBy(removed, (marker) => marker.call)) {
    if (markers.length === call.args.length) gone.add(call);
    else writer.editor.cutItems(call.args, new Set(markers.map(({ arg }) => arg)));
  }
  calls.forEach((call, index) => {
    if (!gone.has(call)) return;
    const nextStaying = calls.slice(index).find((other) => !gone.has(other));
    removeCall(writer.editor, call, calls[index - 1]?.end ?? test.headEnd, nextStaying);
  });
  const added = plan.added.filter((link) => !isWrittenAsTag(link));
  if (added.length > 0) add(writer, test, added, calls, gone);
  else if (gone.size > 0)
    pullUpSemicolon(
      writer.editor,
      test,
      calls.findLast((call) => !gone.has(call)),
      calls.filter((call) => gone.has(call)),
    );
}

/** With a comment between what stays and the last calls, their semicolon would be left on a line of its own. */
function pullUpSemicolon(
  editor: FileEditor,
  test: PestTest,
  lastStaying: Call | undefined,
  gone: Call[],
): void {
  const end = lastStaying?.end ?? test.headEnd;
  const trailing = gone.filter(({ start }) => start >= end);
  const hasComment = trailing.some(({ start }, index) =>
    hasCommentBetween(editor, trailing[index - 1]?.end ?? end, start),
  );
  if (!hasComment || editor.text[test.end] !== ';') return;
  editor.insert(end, ';');
  editor.cut({ start: test.end, end: test.end + 1 });
}

const hasCommentBetween = ({ text }: FileEditor, start: number, end: number): boolean =>
  /[^ \t\r\n]/.test(text.slice(start, end));

const callText = (writer: Writer, link: NewLink, at: number): string =>
  `->${callName(link.role)}(${callArgument(writer, link, at)})`;

/** Under the call's arrow if that begins its line, or else one level deeper than the statement. */
function lineBreakAfter(editor: FileEditor, test: PestTest, call: Call | undefined, at: number): string {
  const { lines } = editor;
  // A directive after the semicolon would move to the new line.
  const rest = editor.text.slice(test.end, lines.end(at));
  if (rest.startsWith(';') && DIRECTIVE.test(rest)) return '';
  const end = call?.end ?? test.headEnd;
  // A break before `->with([` would leave the lines of its array too far to the left.
  const opensBlock =
    test.end > lines.end(end) && /[[({]$/.test(editor.text.slice(end, lines.end(end)).trimEnd());
  if (opensBlock && !(call && lines.beginsLine(call.start))) return '';
  const indent =
    call && lines.beginsLine(call.start)
      ? lines.indent(call.start)
      : lines.indent(test.start) + editor.indentUnit;
  return lines.ending(end) + indent;
}

function replace(
  writer: Writer,
  test: PestTest,
  { call, arg }: LinkArgument,
  replacement: Replacement,
): void {
  const at = test.start;
  const { editor } = writer;
  const { links } = replacement;
  const tail = renamedTail(editor.text, arg, replacement);
  if (tail) {
    editor.replace(tail, links[0]?.member ?? '');
    return;
  }
  // A call that lists several targets gains more arguments. Any other gains more calls.
  const inPlace = call.args.length > 1 ? links : links.slice(0, 1);
  const comma = editor.commaAfterItemAt(arg.start);
  editor.replace(valueSpan(arg), inPlace.map((link) => callArgument(writer, link, at)).join(comma));
  for (const link of links.slice(inPlace.length)) {
    editor.insert(call.end, lineBreakAfter(editor, test, call, call.end) + callText(writer, link, at));
  }
}

function removeCall(
  editor: FileEditor,
  call: Call,
  previousEnd: number,
  nextStaying: Call | undefined,
): void {
  const { lines } = editor;
  const hasOwnComment = !lines.endsLine(call.end) && editor.lineEndAfter(call.end) !== undefined;
  const leadsAnother = nextStaying && lines.beginsLine(call.start) && nextStaying.start < lines.end(call.end);
  if (hasCommentBetween(editor, previousEnd, call.start) || hasOwnComment || leadsAnother) editor.cut(call);
  else editor.replace({ start: previousEnd, end: call.end }, '');
}

function add(writer: Writer, test: PestTest, links: NewLink[], chain: Call[], gone: Set<Call>): void {
  const { editor } = writer;
  const calls = chain.filter((call) => !gone.has(call));
  const lastLink = calls.findLast(({ args }) => args.length > 0);
  const firstForeign = calls.findIndex(({ name }) => !CONFIGURES_TEST.test(name));
  const anchor = lastLink ?? calls[(firstForeign < 0 ? calls.length : firstForeign) - 1];
  const at = anchor?.end ?? test.headEnd;

  const following = chain.find(({ start }) => start >= at);
  const model = [anchor, following].find((call) => call && editor.lines.beginsLine(call.start));
  const lineBreak = lineBreakAfter(editor, test, model ?? anchor, at);
  const texts = links.map((link) => callText(writer, link, test.start)).join(lineBreak);
  if (lastLink ?? model) editor.insert(editor.lineEndAfter(at) ?? at, lineBreak + texts);
  else editor.insert(at, texts);
}

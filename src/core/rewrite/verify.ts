import { foldCase } from '../bytes.js';
import { InputError } from '../input-error.js';
import type { Marker, Method, Outline, PestTest, Role, Target } from '../php/outline.js';
import { parserAccepts } from '../php/syntax-check.js';
import { isWrittenAsTag } from '../plans/change.js';
import type { Source } from '../project/source.js';
import type { EndpointPlan } from './endpoint-plan.js';
import { memberInTag, retargetedMember } from './see-tags.js';

/** Reads the planned text afresh, and throws unless it holds the same code and exactly the intended links.
 * Returns the markers that each edited method or test has now. */
export function verify(
  before: Source,
  after: Source,
  plans: EndpointPlan[],
): Map<Method | PestTest, Marker[]> {
  const refuse = (at: number, why: string) =>
    new InputError(
      `${before.path}:${before.lines.position(at).line} cannot be edited safely: ${why}. No file was changed. ` +
        'Write this link by hand, or exclude the file.',
    );
  const firstEdit = plans[0]?.node.at ?? 0;
  if (after.problem) throw refuse(firstEdit, `the result could not be read, as ${after.problem.why}`);

  const [old, fresh] = [nodesOf(before.outline), nodesOf(after.outline)];
  if (old.length !== fresh.length) throw refuse(firstEdit, 'the result would have other methods or tests');
  const onGroups = ({ groups }: Outline) => groups.flatMap(({ node }) => node.markers);
  const staying = onGroups(before.outline).filter(
    (marker) => !plans.some(({ replaced }) => replaced.has(marker)),
  );
  if (!isSameSet(staying.map(statementOf), onGroups(after.outline).map(statementOf)))
    throw refuse(firstEdit, 'the placeholders here would not read back as planned');
  const planOf = new Map(plans.map((plan) => [plan.node, plan]));
  const written = new Map<Method | PestTest, Marker[]>();
  old.forEach((node, index) => {
    const counterpart = fresh[index];
    if (!counterpart || fixedTextOf(before.text, node) !== fixedTextOf(after.text, counterpart))
      throw refuse(node.at, 'the code here would change');
    if (!isSameSet(intended(before.text, node, planOf.get(node)), counterpart.markers.map(statementOf))) {
      throw refuse(node.at, 'the links here would not read back as planned');
    }
    if (planOf.has(node)) written.set(node, counterpart.markers);
  });

  // php-parser is the second opinion on syntax. It rejects some valid PHP, so only a new rejection
  // counts, and it has nothing to say about a change to comments alone.
  const editsCode = plans.some(
    ({ replaced, added }) => replaced.size > 0 || added.some((link) => !isWrittenAsTag(link)),
  );
  if (
    editsCode &&
    parserAccepts(after.text, after.outline) === false &&
    parserAccepts(before.text, before.outline)
  ) {
    throw refuse(firstEdit, 'the result would not parse');
  }
  return written;
}

function nodesOf({ classes, tests }: Outline): (Method | PestTest)[] {
  return [...classes.flatMap(({ methods }) => methods), ...tests];
}

/** What no edit may change: a method from its name on (a docblock may come just before it), or a test's own call. */
function fixedTextOf(text: string, node: Method | PestTest): string {
  if (node.type === 'pest') return text.slice(node.at, node.headEnd);
  return text.slice(text.indexOf(node.name, Math.max(node.at, node.doc?.end ?? 0)), node.end);
}

/** What a marker says, in a form that the planned and the written one share. */
interface Statement extends Target {
  role: Role;
}

function statementOf({ role, value }: Marker): Statement {
  if (value.type === 'target') return { role, className: value.className, member: value.member };
  return { role, className: '', member: value.type === 'placeholder' ? value.id : value.source };
}

function intended(text: string, node: Method | PestTest, plan: EndpointPlan | undefined): Statement[] {
  const statements: Statement[] = [];
  for (const marker of node.markers) {
    const replacement = plan?.replaced.get(marker);
    if (!replacement) statements.push(statementOf(marker));
    for (const link of replacement?.links ?? []) {
      const member =
        link.member && marker.form === 'see'
          ? retargetedMember(text, marker, replacement?.was, link)
          : link.member;
      statements.push({ ...link, role: marker.role, member });
    }
  }
  return plan
    ? statements.concat(
        plan.added.map((link) => (link.isTag ? { ...link, role: 'see', member: memberInTag(link) } : link)),
      )
    : statements;
}

function isSameSet(a: Statement[], b: Statement[]): boolean {
  if (a.length !== b.length) return false;
  // Comparing each with each is quicker than making keys for the usual few.
  if (a.length > 16) return keysOf(a) === keysOf(b);
  return a.every((one) => {
    const index = b.findIndex(
      (other) =>
        one.role === other.role && one.member === other.member && isSameClass(one.className, other.className),
    );
    return index >= 0 && b.splice(index, 1).length > 0;
  });
}

const isSameClass = (a: string, b: string): boolean => a === b || foldCase(a) === foldCase(b);

const keysOf = (statements: Statement[]): string =>
  statements
    .map(({ role, className, member }) => JSON.stringify([role, foldCase(className), member]))
    .sort()
    .join();

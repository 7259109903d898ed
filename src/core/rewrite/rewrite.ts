import type { Graph } from '../links/graph.js';
import type { Scope, Span } from '../php/outline.js';
import { groupBy } from '../project/multimap.js';
import type { Source } from '../project/source.js';
import { renamedTail, valueSpan } from './arguments.js';
import { writeAttributes } from './attributes.js';
import { writeChain } from './chain.js';
import { Draft } from './draft.js';
import { type EndPlan, keepsClass } from './end-plan.js';
import { Imports } from './imports.js';
import { writeSeeTags } from './see-tags.js';

/** The text of a file with its plans carried out. */
export function rewrite(graph: Graph, source: Source, plans: EndPlan[], mayEditImports: boolean): string {
  const draft = new Draft(source.lines);
  for (const [scope, inScope] of groupBy(plans, ({ node }) => node.scope)) {
    const leaving = [
      ...inScope.flatMap((plan) => namesLeaving(source.text, plan)),
      ...unimportedAttributes(graph, source, scope),
    ];
    const writer = { draft, imports: new Imports(draft, source.outline, scope, leaving, mayEditImports) };
    for (const plan of inScope) {
      if (plan.node.type === 'pest') writeChain(writer, plan.node, plan);
      else {
        // In this order, so that a new docblock lands above a new attribute.
        writeSeeTags(draft, plan.node, plan);
        writeAttributes(writer, plan.node, plan);
      }
    }
    writer.imports.write();
  }
  return draft.apply();
}

/** The spans whose class names the plan removes or spells anew. */
function namesLeaving(text: string, { replaced }: EndPlan): Span[] {
  return [...replaced].flatMap(([marker, replacement]): Span[] => {
    const isRemoved = replacement.links.length === 0;
    if (marker.form === 'see') {
      return isRemoved
        ? [{ start: marker.at, end: marker.end }]
        : keepsClass(replacement)
          ? []
          : [marker.name];
    }
    if (marker.form === 'attribute' && isRemoved) return [marker.item];
    const arg = marker.form === 'call' ? marker.arg : marker.classArg;
    const hasOwnMember = marker.form === 'attribute' && marker.memberArg !== undefined;
    if (!arg || renamedTail(text, arg, replacement) || (hasOwnMember && keepsClass(replacement))) return [];
    return [valueSpan(arg)];
  });
}

/** A bare `TestedBy` already means ours, so it does not stand in the way of its own import. */
function unimportedAttributes({ resolver }: Graph, { outline }: Source, scope: Scope): Span[] {
  const spans: Span[] = [];
  for (const method of outline.classes.flatMap(({ methods }) => methods)) {
    for (const marker of method.scope === scope ? method.markers : []) {
      if (marker.form !== 'attribute' || marker.unimportedAs === undefined) continue;
      if (resolver.classes.find(marker.unimportedAs).status !== 'found')
        spans.push({ start: marker.item.start, end: marker.nameEnd });
    }
  }
  return spans;
}

import type { End } from './holder.js';

/** Whether PHPUnit or Pest runs it. A link may also stand on another method of test code, such as a helper. */
export function isRunnableTest({ holder, node }: End): boolean {
  if (node.type === 'pest') return true;
  if (!node.isPublic || !node.body) return false;
  const lead = holder.source.text.slice(node.doc?.start ?? node.start, node.at);
  return node.name.startsWith('test') || /@test\b|[[,\\]\s*Test\s*[\],(]/.test(lead);
}

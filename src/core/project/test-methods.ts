import type { Endpoint } from './container.js';

/** Whether PHPUnit or Pest runs it. A link may also stand on another method of test code, such as a helper. */
export function isRunnableTest({ container, node }: Endpoint): boolean {
  if (node.type === 'pest') return true;
  if (!node.isPublic || !node.body) return false;
  const lead = container.source.text.slice(node.doc?.start ?? node.start, node.at);
  return node.name.startsWith('test') || /@test\b|[[,\\]\s*Test\s*[\],(]/.test(lead);
}

import type { Bytes } from '../bytes.js';
import type { Resolver } from '../links/resolve.js';
import { cached } from '../multimap.js';
import { parse } from '../php/parser.js';
import type { PestSetup } from '../php/read-pest-setup.js';
import type { Container, Endpoint } from '../project/container.js';
import { propertyClassesOf } from './declared-types.js';
import { UsageReader, type State, type Usage, type Variables } from './usage.js';

/** Reads the tests of one class or Pest file, each with what its set-up has made. */
export class TestReader {
  private readonly prepared = new Map<string, State>();

  constructor(
    private readonly resolver: Resolver,
    private readonly container: Container,
    private readonly setup: PestSetup | undefined,
  ) {}

  /** Undefined if php-parser rejects the test. */
  usageOf(test: Endpoint): Usage | undefined {
    const { variables, replaced } = this.stateBefore(test);
    const state = { variables: new Map(variables), replaced: new Set(replaced) };
    const reader = new UsageReader(this.resolver, this.container, test.node.scope, state);
    return readCode(reader, codeToParse(test)) ? reader.usage : undefined;
  }

  private stateBefore({ node }: Endpoint): State {
    const { resolver, container } = this;
    const hooks =
      this.setup?.hooks.filter(({ range }) => range.start <= node.start && node.end <= range.end) ?? [];
    return cached(this.prepared, hooks.map(({ code }) => code.start).join(), () => {
      const variables: Variables = new Map();
      const state = { variables, replaced: new Set<Bytes>() };
      for (const owner of resolver.members
        .lineageOf(container)
        .filter(({ source }) => source.isOwn)
        .toReversed()) {
        for (const [name, className] of propertyClassesOf(owner))
          variables.set(`this.${name}`, { className });
        for (const method of owner.endpoints.filter(isSetUp))
          readCode(new UsageReader(resolver, owner, method.node.scope, state), codeToParse(method));
      }
      for (const { code } of hooks)
        readCode(
          new UsageReader(resolver, container, node.scope, state),
          `f${container.source.text.slice(code.start, code.end)};`,
        );
      return { ...state, variables: new Map([...variables].filter(([name]) => name.startsWith('this.'))) };
    });
  }
}

function isSetUp({ container, node }: Endpoint): boolean {
  if (node.type !== 'method') return false;
  return (
    /^setup(?:beforeclass)?$/i.test(node.name) ||
    /@before\b|#\[Before\b/.test(container.source.text.slice(node.doc?.start ?? node.start, node.at))
  );
}

function codeToParse({ container, node }: Endpoint): string {
  const { text } = container.source;
  if (node.type === 'method') return `function f${text.slice(text.indexOf('(', node.at), node.end)}`;
  const { start, end } = node.body ?? node;
  return `(${text.slice(start, end)}\n);`;
}

function readCode(reader: UsageReader, code: string): boolean {
  const statements = parse(`<?php ${code}`);
  try {
    for (const statement of statements ?? []) reader.read(statement);
  } catch (error) {
    // Nested more deeply than the stack allows.
    if (error instanceof RangeError) return false;
    throw error;
  }
  return statements !== undefined;
}

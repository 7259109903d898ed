// The classes that a project's own declarations give to properties and return values.
import type { Bytes } from '../bytes.js';
import { resolveName } from '../php/names.js';
import type { Scope, Span } from '../php/outline.js';
import type { Container, Endpoint } from '../project/container.js';
import type { Source } from '../project/source.js';

const TYPE = String.raw`\??(\$this|[\w\\\x80-\xff]+)(?:\|null)?`;
const RETURN_TYPE = new RegExp(String.raw`\)\s*:\s*${TYPE}\s*$`);
const RETURN_TAG = new RegExp(String.raw`@return[ \t]+${TYPE}(?![\w|&<[])`);
const RETURNS_NEW = /^\{[^{}]*\breturn\s+(?:new\s+([\w\\\x80-\xff]+)\b|(\$this)\s*;)[^{}]*\}$/;
const TYPED_PROPERTY = new RegExp(
  String.raw`\b(?:private|protected|public)\s+(?:(?:static|readonly)\s+)*${TYPE}\s+\$(\w+)\s*[;=]`,
  'g',
);
const DOCUMENTED_PROPERTY = new RegExp(
  String.raw`@var[ \t]+${TYPE}\s*\*/\s*(?:private|protected|public)\s+(?:static\s+)?\$(\w+)`,
  'g',
);

/** The class that a method returns when it is called on `receiver`, if its signature, docblock or only `return` says so. */
export function returnClassOf({ container, node }: Endpoint, receiver: Bytes): Bytes | undefined {
  if (node.type !== 'method') return undefined;
  const textOf = (span: Span | undefined) => (span ? container.source.text.slice(span.start, span.end) : '');
  const returned = RETURNS_NEW.exec(textOf(node.body));
  const written =
    RETURN_TYPE.exec(textOf({ start: node.at, end: node.body?.start ?? node.end - 1 }))?.[1] ??
    RETURN_TAG.exec(textOf(node.doc))?.[1] ??
    returned?.[1] ??
    returned?.[2];
  if (written === undefined) return undefined;
  return /^(?:self|static|\$this)$/i.test(written) ? receiver : resolveName(written, node.scope).text;
}

/** Each property that is declared with one class. */
export function propertyClassesOf({ source, declared, endpoints }: Container): Map<string, Bytes> {
  const scope = endpoints[0]?.node.scope;
  const text = declared && scope ? source.text.slice(declared.start, declared.end) : '';
  const matches = [...text.matchAll(DOCUMENTED_PROPERTY), ...text.matchAll(TYPED_PROPERTY)];
  return new Map(scope && matches.map(([, type = '', name = '']) => [name, resolveName(type, scope).text]));
}

/** The class that a function of the same file, such as a Pest file's `makeCart()`, is declared to return. */
export function functionReturnClassOf({ text }: Source, name: string, scope: Scope): Bytes | undefined {
  if (!/^\w+$/.test(name) || !text.includes(`function ${name}(`)) return undefined;
  const written = new RegExp(String.raw`^function ${name}\([^{]*?\)\s*:\s*${TYPE}\s*\{`, 'm').exec(text)?.[1];
  return written && resolveName(written, scope).text;
}

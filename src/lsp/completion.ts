import {
  type CompletionItem,
  CompletionItemKind,
  type CompletionList,
  type Position,
} from 'vscode-languageserver';
import { type Bytes, decodeForDisplay, foldCase } from '../core/bytes.js';
import { fitsInDocblock } from '../core/links/see-text.js';
import { listOf, plainText } from '../core/message.js';
import { isClassName, resolveName, shortName } from '../core/php/names.js';
import type { Scope } from '../core/php/outline.js';
import { emptyOutline } from '../core/php/read-outline.js';
import { openScope } from '../core/php/read-statements.js';
import { needsNoEscapes, quote } from '../core/php/strings.js';
import { type Container, endpointLabel } from '../core/project/container.js';
import type { Source } from '../core/project/source.js';
import { isRunnableTest } from '../core/project/test-methods.js';
import { printable } from '../output/printable.js';
import type { EditorFile } from './editor-file.js';
import type { Snapshot } from './snapshot.js';
import { type TypedName, typedNameAt } from './typed-marker.js';
import type { View } from './view.js';

const MOST_CLASSES = 200;

interface Candidate {
  name: Bytes;
  /** What is inserted. */
  text: Bytes;
  kind: CompletionItemKind;
  detail?: string;
}

interface Site {
  snapshot: Snapshot;
  source: Source;
  scope: Scope;
  typed: TypedName;
  /** The part of the name that is before the cursor. */
  soFar: Bytes;
}

export function completionsAt(view: View, file: EditorFile, position: Position): CompletionList | null {
  const { source } = file;
  // Its text here is the saved one, not what is being typed.
  if (source.encoding === 'other') return null;
  const cursor = file.offsetInText(position);
  const scope =
    source.outline.scopes.findLast(({ start }) => start <= cursor) ??
    openScope(emptyOutline(), '', { start: 0, end: 0 });
  const typed = typedNameAt(file.text, cursor, scope, source.side);
  if (!typed) return null;

  const soFar = file.text.slice(typed.start, cursor);
  const site = { snapshot: view.readable, source, scope, typed, soFar };
  const { className } = typed;
  const candidates =
    className === undefined ? [...placeholders(site), ...classes(site)] : members(site, className);
  const range = file.rangeInText(typed);
  const items = candidates
    .filter(({ name }) => needsNoEscapes(name, source))
    .map(({ name, text, kind, detail }): CompletionItem => {
      const [label, newText] = [decodeForDisplay(name), decodeForDisplay(text)];
      return {
        label: printable(label),
        kind,
        detail: detail && printable(detail),
        filterText: /[\\:]/.test(soFar) ? newText : label,
        textEdit: { range, newText },
      };
    });
  // The classes are narrowed down here, so the editor must ask again.
  return { isIncomplete: className === undefined, items };
}

/** The name as it must be written at the cursor. */
function spelled(name: Bytes, { typed: { within }, source }: Site): Bytes {
  if (within === 'tag') return name;
  if (within === '"') return name.replace(/[\\$"]/g, '\\$&');
  return within === "'" ? quote(name, source).slice(1, -1) : quote(name, source);
}

/** Those that the other side has. */
function placeholders(site: Site): Candidate[] {
  const { snapshot, source, typed, soFar } = site;
  if (soFar && !soFar.startsWith('@')) return [];
  if (typed.within === 'tag' && snapshot.project.settings.style !== 'comments') return [];
  return snapshot.analysis.placeholders.flatMap(({ id, methods, tests }) => {
    const others = source.side === 'test' ? methods : tests;
    const detail = plainText(listOf(others, endpointLabel));
    return others.length > 0
      ? { name: id, text: spelled(id, site), kind: CompletionItemKind.Reference, detail }
      : [];
  });
}

/** In the comments style, a tag on a method is no way to write a link. */
const takesNoLink = ({ snapshot, source, typed }: Site): boolean =>
  typed.within === 'tag' && source.side === 'production' && snapshot.project.settings.style === 'comments';

function classes(site: Site): Candidate[] {
  const {
    snapshot: { project },
    source,
    typed,
    soFar,
  } = site;
  if (soFar.startsWith('@') || takesNoLink(site)) return [];
  const wanted = foldCase(soFar).replaceAll('\\\\', '\\').replace(/^\\/, '');
  const rank = ({ name }: Container) => (foldCase(shortName(name)).startsWith(wanted) ? 0 : 1);
  return project.sources
    .filter(({ side }) => side !== source.side)
    .flatMap((other) => project.containersIn(other))
    .filter(({ name }) => foldCase(name).includes(wanted) && (typed.within !== 'tag' || isClassName(name)))
    .filter(({ endpoints }) => source.side === 'test' || endpoints.some(isRunnableTest))
    .sort((a, b) => rank(a) - rank(b))
    .slice(0, MOST_CLASSES)
    .map((container) => ({
      name: shortName(container.name),
      text: classText(container, site),
      kind: CompletionItemKind.Class,
      detail: decodeForDisplay(container.name),
    }));
}

function classText({ name, declared }: Container, site: Site): Bytes {
  const { within } = site.typed;
  const inCode = resolveName(shortName(name), site.scope).text === name ? shortName(name) : `\\${name}`;
  if (within === 'tag') return inCode;
  // Production code must not depend on a test's class.
  return within === 'code' && declared && site.source.side === 'test'
    ? `${inCode}::class`
    : spelled(name, site);
}

function members(site: Site, className: Bytes): Candidate[] {
  const {
    snapshot: { resolver },
    source,
    typed,
  } = site;
  const lookup = resolver.classes.find(className);
  if (lookup.status !== 'found' || takesNoLink(site)) return [];
  const isTag = typed.within === 'tag';
  return resolver
    .nearest(lookup.containers, source)
    .flatMap((container) => resolver.hierarchy.lineageOf(container))
    .flatMap(({ endpoints }) => endpoints)
    .flatMap((endpoint) => {
      const { name } = endpoint;
      if (name === undefined || (isTag && !fitsInDocblock(endpoint, source))) return [];
      // Not what a subclass overrides, a dependency declares, or two tests share.
      const resolution = resolver.resolve({ className, member: name }, source);
      if (resolution.status !== 'found' || resolution.endpoint !== endpoint) return [];
      if (source.side === 'production' && !isRunnableTest(endpoint)) return [];
      const brackets = isTag && source.side === 'test' ? '()' : '';
      return {
        name,
        text: (typed.separator ?? '') + spelled(name, site) + brackets,
        kind: CompletionItemKind.Method,
      };
    });
}

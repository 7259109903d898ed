// A project to refactor. Its markers travel with their code and keep the names that they were written with.
import fs from 'node:fs';
import { join } from 'node:path';
import { composer } from './comment-links.js';
import { lockOf, psr4 } from './composer.js';
import { runCore } from './core.js';
import { commitAll, scratch, write } from './project.js';

const HEADERS = {
  model: ' extends \\Illuminate\\Database\\Eloquent\\Model',
  phpunit: ' extends \\PHPUnit\\Framework\\TestCase',
};
const LOCK = lockOf({ name: 'laravel/framework', autoload: psr4({ 'Illuminate\\': 'src/Illuminate/' }) });

const isTestKind = (kind) => kind === 'pest' || kind === 'phpunit';
const pathOf = (className) =>
  `${className
    .replace(/^App/, 'src')
    .replace(/^Tests/, 'tests')
    .replaceAll('\\', '/')}.php`;

/**
 * `holders` has a `[kind, class name, member names]` for each file. The kinds are `plain`, `model` (Eloquent,
 * which is not installed), `magic` (has `__call`), `trait`, `pest` and `phpunit`.
 * `links` has a `[method, test, kind]` for each link. The kind is `covers` unless it is `links`.
 * In the comments style only tests have markers, and each calls its methods by the names that they have now.
 */
export class Codebase {
  #links;
  #lastFiles = {};

  constructor(holders, links, { hasTags = true, style = 'attributes' } = {}) {
    this.style = style;
    this.hasTags = hasTags;
    this.holders = [];
    this.members = [];
    for (const [kind, className, names] of holders) {
      const holder = this.add(kind, className);
      for (const name of names) this.members.push({ id: this.members.length, holder, name, markers: [] });
    }
    this.#links = links.map(([method, test, kind = 'covers']) => ({
      method: this.#member(method),
      test: this.#member(test),
      kind,
    }));
    const marker = (member, kind) => ({
      member,
      holder: member.holder,
      className: member.holder.className,
      name: member.name,
      kind,
    });
    for (const { method, test, kind } of this.#links) {
      if (style === 'attributes') method.markers.push(marker(test));
      test.markers.push(marker(method, kind));
    }
  }

  add(kind, className) {
    this.holders.push({ kind, className });
    return this.holders.at(-1);
  }

  /** Renames or moves a method or test. A class that is not there yet is made, of the same kind. */
  move(from, to) {
    const member = this.#member(from);
    const [className, name] = to.split('::');
    const holder = this.#holder(className) ?? this.add(member.holder.kind, className);
    Object.assign(member, { holder, name });
    return this;
  }

  /** With `isByEditor`, each `Old::class` and tag is updated, but no name in a string. */
  renameClass(from, to, { isByEditor = false } = {}) {
    const holder = this.#holder(from);
    holder.className = to;
    if (!isByEditor || holder.kind === 'pest') return this;
    for (const marker of this.members.flatMap(({ markers }) => markers))
      if (marker.className === from) marker.className = to;
    return this;
  }

  /** Deletes a method, a test, or a class with its file. */
  delete(label) {
    const gone = label.includes('::') ? this.#member(label) : this.#holder(label);
    this.holders = this.holders.filter((holder) => holder !== gone);
    this.members = this.members.filter((member) => member !== gone && member.holder !== gone);
    return this;
  }

  /** The links whose two ends live, as `linksIn` gives them. */
  get livingLinks() {
    return this.#links
      .filter(({ method, test }) => this.members.includes(method) && this.members.includes(test))
      .map(({ method, test, kind }) => `${labelOf(test)} ${kind} ${labelOf(method)}`)
      .sort();
  }

  get files() {
    const sources = this.holders.map((holder) => {
      const members = this.members.filter((member) => member.holder === holder);
      const source = holder.kind === 'pest' ? pestSource(members, this) : classSource(holder, members, this);
      return [pathOf(holder.className), source];
    });
    const settings = this.style === 'comments' ? { style: 'comments' } : undefined;
    return { ...composer(settings), ...LOCK, ...Object.fromEntries(sources) };
  }

  callsOf(test) {
    const links = this.#links.filter(
      (link) => this.style === 'comments' && link.test === test && this.members.includes(link.method),
    );
    return links.map(({ method }) => `(new \\${method.holder.className})->${method.name}(); `).join('');
  }

  /** The files that differ since the last call, with null for a deleted one. */
  takeChanges() {
    const [before, after] = [this.#lastFiles, this.files];
    this.#lastFiles = after;
    const paths = Object.keys({ ...before, ...after }).filter((path) => before[path] !== after[path]);
    return Object.fromEntries(paths.map((path) => [path, after[path] ?? null]));
  }

  #holder(className) {
    return this.holders.find((holder) => holder.className === className);
  }

  #member(label) {
    const member = this.members.find((each) => labelOf(each) === label);
    if (!member) throw new Error(`There is no ${label}.`);
    return member;
  }
}

export const labelOf = ({ holder, name }) => `${holder.className}::${name}`;

/** "test kind method" for each link in these files. `style` overrides the project's setting. */
export function linksIn(files, style) {
  const { changedMethods } = runCore(files, style ? `impact --style=${style}` : 'impact', { base: {} }).json;
  return changedMethods
    .flatMap(({ method, tests }) => tests.map(({ test, kind }) => `${test} ${kind} ${method}`))
    .sort();
}

/** A repository whose `main` has these files. */
export function repositoryOf(files) {
  // What `git init` would leave, without its process, and without one more for upkeep after each commit.
  const root = write(scratch(), {
    '.git/HEAD': 'ref: refs/heads/main\n',
    '.git/config': '[maintenance]\nauto = false\n',
  });
  for (const folder of ['refs', 'objects']) fs.mkdirSync(join(root, '.git', folder));
  commitAll(root, files);
  return root;
}

const linkTag = ({ className, name, kind }) =>
  ` * @see \\${className}::${name}()${kind === 'links' ? ' (indirectly)' : ''}`;
const docblockOf = (tags) => (tags.length > 0 ? ['/**', ...tags, ' */'] : []);

function pestSource(tests, codebase) {
  const isComment = codebase.style === 'comments';
  const call = ({ className, name, kind }) =>
    `\n    ->${kind === 'covers' ? 'linksAndCovers' : 'links'}(\\${className}::class.'::${name}')`;
  const source = (test) => {
    const { id, name, markers } = test;
    const [doc, chain] = isComment
      ? [docblockOf(markers.map(linkTag)), '']
      : [[], markers.map(call).join('')];
    return [
      ...doc,
      `test('${name}', function () {`,
      `    ${codebase.callsOf(test)}expect(result${id}())->toBe(${id});`,
      `})${chain};\n`,
    ].join('\n');
  };
  return `<?php\n\n${tests.map(source).join('\n')}`;
}

function classSource({ kind, className }, members, codebase) {
  const isComment = codebase.style === 'comments';
  const attributeOf = (marker) =>
    isTestKind(kind) ? { covers: 'LinksAndCovers', links: 'Links' }[marker.kind] : 'TestedBy';
  const classOf = (marker) =>
    marker.holder.kind === 'pest' ? `'${marker.className}'` : `\\${marker.className}::class`;
  const leadOf = (markers) =>
    isComment
      ? docblockOf(markers.map(linkTag))
      : [
          ...docblockOf(
            codebase.hasTags ? markers.map((marker) => ` * @see \\${marker.className}::${marker.name}`) : [],
          ),
          ...markers.map((marker) => `#[${attributeOf(marker)}(${classOf(marker)}, '${marker.name}')]`),
        ];
  const source = (member) =>
    [
      ...leadOf(member.markers),
      `public function ${member.name}()`,
      '{',
      isTestKind(kind)
        ? `    ${codebase.callsOf(member)}$this->assertSame(${member.id}, result${member.id}());`
        : `    return $this->value${member.id} + ${member.id};`,
      '}',
    ]
      .map((line) => `    ${line}\n`)
      .join('');
  const attributes = new Set(isComment ? [] : members.flatMap(({ markers }) => markers.map(attributeOf)));
  const imports = [...attributes].sort().map((name) => `use TestFlowLabs\\TestingAttributes\\${name};\n`);
  const magic = kind === 'magic' ? ['    public function __call($name, $arguments)\n    {\n    }\n'] : [];
  const [, namespace, name] = /(.*)\\(.*)/.exec(className);
  return `<?php

namespace ${namespace};

${imports.join('')}
${kind === 'trait' ? 'trait' : 'class'} ${name}${HEADERS[kind] ?? ''}
{
${[...members.map(source), ...magic].join('\n')}}
`;
}

import type { Analysis } from '../links/analysis.js';
import { holderOf } from '../links/links.js';
import { fold } from '../php/bytes.js';
import { fingerprint } from '../php/fingerprint.js';
import { type End, endLabel, type Holder } from '../project/holder.js';
import { append, cached } from '../project/multimap.js';
import type { Project } from '../project/project.js';
import type { Source } from '../project/source.js';
import { isPublicWithBody, linkedTests } from './coverage.js';
import { type Finding, finding } from './finding.js';
import type { Row } from './inventory.js';
import { say } from './phrase.js';
import { selects } from './request.js';
import { unreadableFile } from './unreadable-findings.js';

export interface ChangedMethod {
  method: End;
  status: 'added' | 'changed';
  rows: Row[];
}

export interface Impact {
  methods: ChangedMethod[];
  /** The files to hand to Pest or PHPUnit, sorted. */
  testFiles: string[];
  /** Changed production files whose methods could not be told. */
  unreadable: Source[];
}

/** The production methods that differ from the base's. Without a base, all of them do. */
export function impact(analysis: Analysis, base: Project | undefined, path: string): Impact {
  const { project } = analysis.graph;
  const edited = differing(project, base).filter((source) => selects(path, source));
  const before = new Map<string, string[]>();
  for (const method of base ? methodsIn(base, differing(base, project)) : [])
    append(before, keyOf(method), codeOf(method));

  const testsOf = linkedTests(analysis);
  const methods = methodsIn(project, edited).flatMap((method): ChangedMethod[] => {
    const versions = before.get(keyOf(method));
    if (versions?.includes(codeOf(method))) return [];
    return [{ method, status: versions || !base ? 'changed' : 'added', rows: testsOf(method) }];
  });
  const runners = new Map<Holder, string[]>();
  const files = methods.flatMap(({ rows }) => rows.flatMap((row) => filesThatRun(analysis, row, runners)));
  return {
    methods,
    testFiles: [...new Set(files)].sort(),
    unreadable: edited.filter(({ problem }) => problem),
  };
}

/** `require-links`. A method with a marker that is reported already, or cannot be checked, is exempt. */
export function unlinkedMethods({ graph }: Analysis, { methods }: Impact): Finding[] {
  const hasMarker = (method: End) => {
    const orphans =
      graph.references.get(method)?.filter(({ resolution }) => resolution.status === 'gone') ?? [];
    return method.node.markers.some(
      (marker) => marker.form !== 'see' && !orphans.some((orphan) => orphan.marker === marker),
    );
  };
  return methods
    .filter(
      ({ method, rows }) =>
        rows.length === 0 && isPublicWithBody(method) && !isMagic(method) && !hasMarker(method),
    )
    .map(({ method, status }) =>
      finding('unlinked-method', { source: method.holder.source, at: method.node.at, end: method }, '', [
        say`${endLabel(method)} was ${[status]} and has no linked test.`,
        say`Mark it with ${"#[TestedBy('@name')]"}, and its test with the same placeholder.`,
      ]),
    );
}

/** Those that `validate` has not reported already. */
export function unreadableChanges({ graph }: Analysis, { unreadable }: Impact): Finding[] {
  return unreadable
    .filter((source) => !graph.unreadableFiles.has(source))
    .map((source) => unreadableFile(source));
}

const isMagic = ({ name }: End): boolean => name?.startsWith('__') === true;
const keyOf = ({ holder, name }: End): string => fold(`${holder.name}::${name ?? ''}`);
const codeOf = ({ holder, node }: End): string =>
  node.type === 'method' ? fingerprint(holder.source.text, node) : '';

function differing(project: Project, other: Project | undefined): Source[] {
  const texts = new Map(other?.sources.map(({ path, text }) => [path, text]));
  return project.sources.filter(({ path, text, side }) => side === 'production' && texts.get(path) !== text);
}

function methodsIn(project: Project, sources: Source[]): End[] {
  return sources.flatMap((source) =>
    project.holdersIn(source).flatMap(({ declared, ends }) => (declared ? ends : [])),
  );
}

/** A test in a trait or an abstract class runs from the files of the classes that inherit it. */
function filesThatRun({ graph }: Analysis, { test, link }: Row, known: Map<Holder, string[]>): string[] {
  const { project, resolver } = graph;
  const holder = test.holder.declared?.isAbstract
    ? test.holder
    : ((link?.onMethod && holderOf(link.onMethod)) ?? test.holder);
  if (!holder.declared?.isAbstract) return [...new Set([holder.source.path, test.holder.source.path])];
  return cached(known, holder, () => {
    const heirs = project.sources
      .filter(({ side }) => side === 'test')
      .flatMap((source) => project.holdersIn(source))
      .filter(
        (other) => other.declared?.isAbstract === false && resolver.members.descendsFrom(other, holder),
      );
    return (heirs.length > 0 ? heirs : [holder]).map(({ source }) => source.path);
  });
}

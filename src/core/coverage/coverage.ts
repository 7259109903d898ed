// What the coverage reports say of each method, once it is clear that they were made from these files.
import { type Base, openBase } from '../base.js';
import { decodeForDisplay, foldCase, utf8Bytes } from '../bytes.js';
import { changesSince } from '../impact/changes.js';
import { groupBy } from '../multimap.js';
import { tokensOf } from '../php/tokens.js';
import { type Endpoint, endpointLabel } from '../project/container.js';
import type { FileSet } from '../project/file-set.js';
import { Project } from '../project/project.js';
import type { Coverage } from '../queries/method-tests.js';
import type { Request } from '../request.js';
import { type MatchedFile, matchFiles } from './match-files.js';
import { type CoverageReport, refusal, type ReportedMethod } from './parse-report.js';

// PHPUnit leaves such code out of a report.
const LEFT_OUT = /codeCoverageIgnore|@deprecated|#\[\\?Deprecated/i;

/** `files` are those that the tests ran on. The answer goes by names, so it holds after a fix has moved lines. */
export function coverageOf(
  reports: CoverageReport[],
  files: FileSet,
  request: Request,
  base: Base | undefined,
): Coverage | undefined {
  if (reports.length === 0) return undefined;
  const project = Project.open(files, request);
  const { parts } = changesSince(base && openBase(base, project).project, project, request.path);
  const changed = groupBy(parts, ({ part }) => part.source.path);
  const ran = new Map<string, boolean>();
  for (const { name, files: listed } of reports) {
    const matches = matchFiles(listed, project);
    if (matches.length === 0) {
      const example = listed[0]?.path ?? '';
      throw refusal(
        name,
        `fits no file of this project: it lists others, such as ${example}. Give the report of this project's tests`,
      );
    }
    for (const match of matches) {
      const { found, misfit } = methodsIn(match, project);
      const changes = changed.get(match.source.path);
      const unlisted = changes?.find(
        ({ status, part: { endpoint } }) =>
          status === 'added' && endpoint && !found.has(endpoint) && isAlwaysListed(endpoint),
      )?.part.endpoint;
      const why = unlisted ? `it lacks ${endpointLabel(unlisted)}` : changes && misfit;
      if (why)
        throw refusal(
          name,
          `is older than ${match.source.path}: ${why}. Run the tests again, on these same files`,
        );
      for (const [method, hasRun] of found) if (!ran.get(keyOf(method))) ran.set(keyOf(method), hasRun);
    }
  }
  return (method) => ran.get(keyOf(method));
}

const keyOf = ({ container, key = '' }: Endpoint) => `${container.source.path}\0${container.name}\0${key}`;

/** `misfit` is a sign that the report was made from another version of the file. */
function methodsIn({ reported, source }: MatchedFile, project: Project) {
  const methods = project.containersIn(source).flatMap(({ endpoints }) => endpoints);
  const byName = groupBy(methods, ({ key }) => key);
  const found = new Map<Endpoint, boolean>();
  const holds = ({ node }: Endpoint, { line }: ReportedMethod) =>
    source.lines.lineAt(Math.min(node.doc?.start ?? node.start, node.start)) <= line &&
    line <= source.lines.lineAt(node.end);
  let misfit: string | undefined;
  source.whileRead(() => {
    // By the text, as a report may also list functions, and the methods of anonymous classes.
    const declared = Array.from(
      foldCase(source.text).matchAll(/function[\s&]+([\w\x80-\xff]+)/g),
      ([, name]) => name,
    );
    for (const listed of reported.methods) {
      const key = foldCase(utf8Bytes(listed.name));
      const named = byName.get(key) ?? [];
      const isPlain =
        /^[\w\x80-\xff]+$/.test(key) && declared.filter((name) => name === key).length <= named.length;
      const atLine = named.find((method) => holds(method, listed));
      const method = atLine ?? (isPlain && named.length === 1 ? named[0] : undefined);
      if (method) found.set(method, listed.ran);
      if (!atLine && isPlain)
        misfit ??= `it has ${decodeForDisplay(key)}() at line ${listed.line}, and the file does not`;
    }
  });
  return { found, misfit };
}

function isAlwaysListed({ node, container: { source } }: Endpoint): boolean {
  return (
    !!node.body && tokensOf(source.text, node.body, node.scope).includes(';') && !LEFT_OUT.test(source.text)
  );
}

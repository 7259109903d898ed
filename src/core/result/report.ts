// What the command `report` shows.
import type { Endpoint } from '../project/container.js';
import { linkSideLabel } from '../queries/link-rows.js';
import { linkedTests } from '../queries/linked-tests.js';
import { coverageByClass, methodTotals } from '../queries/report.js';
import type { Analysis } from '../repair/analysis.js';
import type { Request } from '../request.js';
import type { TestsOf } from '../rules/rule.js';
import { linkSideMember, memberOf, testsIn } from './members.js';
import { showMethodTests } from './method-tests.js';
import type { Report, ReportedMethod } from './result.js';

export function showReport(analysis: Analysis, { path, linkedOnly }: Request, testsOf: TestsOf): Report {
  if (!linkedOnly && !path) analysis.callGraph.buildAll();
  const byClass = coverageByClass(analysis, path);
  const classes = byClass.map(({ container, linked, publicMethods, unlinked }) => ({
    class: linkSideMember({ container, member: undefined, endpoint: undefined }),
    linked: linked.map(({ method, rows }) => ({ method: linkSideMember(method), tests: testsIn(rows) })),
    publicMethods: publicMethods.length,
    unlinked: unlinked.map(memberOf),
  }));
  const all = byClass.flatMap(({ publicMethods }) => publicMethods);
  return {
    classes,
    methods: linkedOnly ? undefined : showMethods(analysis, all, testsOf),
    ...methodTotals(byClass),
  };
}

function showMethods(analysis: Analysis, methods: Endpoint[], testsOf: TestsOf): ReportedMethod[] {
  const rowsOf = linkedTests(analysis);
  return methods.map((method) => {
    const kinds = new Map(rowsOf(method).map(({ test, kind }) => [linkSideLabel(test), kind]));
    const found = testsOf(method);
    const kindAt = found.tests.map(({ test, how }) =>
      how === 'linked' ? kinds.get(linkSideLabel(test)) : undefined,
    );
    const shown = showMethodTests(method, found);
    return {
      ...shown,
      tests: shown.tests.map((test, index) => Object.assign(test, { kind: kindAt[index] })),
    };
  });
}

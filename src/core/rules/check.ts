import type { Analysis } from '../repair/analysis.js';
import { comparePaths, selectedLinks, selectedPlaceholders, selectedReferences } from '../links/selection.js';
import { endpointLabel } from '../project/container.js';
import { type Command, judgesChangedMethods, type Request } from '../request.js';
import { demotedDocblock } from './demoted-docblock.js';
import type { Finding } from './finding.js';
import { RULES } from './list.js';
import { missingPackage } from './missing-package.js';
import type { Problem, Rule, RuleContext } from './rule.js';
import { unconvertedLink } from './unconverted-link.js';
import { unlinkedMethod } from './unlinked-method.js';
import { unreadableFile } from './unreadable-file.js';
import { unresolvedPlaceholder } from './unresolved-placeholder.js';
import { untestedMethod } from './untested-method.js';

const RULES_BY_COMMAND: Partial<Record<Command, Rule[]>> = {
  impact: [unreadableFile],
  convert: [unreadableFile, unconvertedLink, demotedDocblock],
};

/** The findings that count for the request's command, by file and line. */
export function check(
  analysis: Analysis,
  request: Request,
  change?: Pick<RuleContext, 'impact' | 'testsOf' | 'coverage'>,
): Finding[] {
  const { command, path, placeholder, strict } = request;
  const context: RuleContext = {
    analysis,
    request,
    ...change,
    references: selectedReferences(analysis, path),
    links: selectedLinks(analysis, path),
    placeholders: selectedPlaceholders(analysis, path),
  };
  const findings = (RULES_BY_COMMAND[command] ?? RULES)
    .flatMap((rule) => rule.check(context).map((problem) => findingOf(rule, problem)))
    .sort((a, b) => comparePaths(a.file, b.file) || a.line - b.line || a.column - b.column);
  if (command !== 'pair' && command !== 'fix') return findings;

  const concernsPairing = ({ placeholders }: Finding) =>
    placeholder === undefined ? placeholders.length > 0 : placeholders.includes(placeholder);
  const isAskedFor = (finding: Finding) =>
    [unlinkedMethod.name, missingPackage.name].includes(finding.rule) ||
    (request.requireTests && finding.rule === untestedMethod.name) ||
    (judgesChangedMethods(request) && finding.rule === unreadableFile.name);
  return findings
    .filter((finding) => command === 'fix' || strict || concernsPairing(finding) || isAskedFor(finding))
    .map((finding) => {
      // Whatever keeps a selected placeholder from being paired is an error to the command that pairs.
      const isObstacle = concernsPairing(finding) && finding.rule !== unresolvedPlaceholder.name;
      return isObstacle ? { ...finding, level: 'error' } : finding;
    });
}

function findingOf(rule: Rule, problem: Problem): Finding {
  const {
    source,
    at,
    endpoint,
    subject,
    message,
    next,
    fixedBy,
    level = rule.level,
    placeholders = [],
  } = problem;
  const owner = endpoint ? endpointLabel(endpoint) : '';
  const place = { file: source.path, ...source.lines.position(at) };
  return { rule: rule.name, level, ...place, message, next, fixedBy, owner, subject, placeholders };
}

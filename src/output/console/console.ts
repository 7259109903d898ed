import type { Result } from '../../core/run.js';
import { shownFindings } from '../shown-findings.js';
import { type ConsoleOptions, Page } from './page.js';
import { printPair, printPairing } from './pair.js';
import { printImpact, printReport } from './report.js';
import { printSync } from './sync.js';
import { printValidate } from './validate.js';

export function consoleText(result: Result, options: ConsoleOptions): string {
  const page = new Page(options);
  const findings = shownFindings(result, options.dryRun);
  switch (result.request.command) {
    case 'validate':
      printValidate(page, result, findings);
      break;
    case 'pair':
      printPair(page, result, findings);
      break;
    case 'fix':
      printPairing(page, result);
      printSync(page, result, findings);
      break;
    case 'sync':
      printSync(page, result, findings);
      break;
    case 'report':
      printReport(page, result, findings);
      break;
    case 'impact':
      if (result.after.impact) printImpact(page, result.after.impact, findings);
  }
  return page.toString();
}

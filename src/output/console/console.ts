import type { Command } from '../../core/request.js';
import type { Result } from '../../core/result/result.js';
import { printDiscover } from './discover.js';
import { printImpact } from './impact.js';
import { type ConsoleOptions, ConsolePage } from './page.js';
import { printPair, printPairing } from './pair.js';
import { printReport } from './report.js';
import { printSync } from './sync.js';
import { printValidate } from './validate.js';

const PRINTERS: Record<Command, (page: ConsolePage, result: Result) => void> = {
  validate: printValidate,
  pair: printPair,
  sync: printSync,
  fix: (page, result) => {
    printPairing(page, result);
    printSync(page, result);
  },
  discover: printDiscover,
  report: printReport,
  impact: printImpact,
};

export function consoleText(result: Result, options: ConsoleOptions): string {
  const page = new ConsolePage(options);
  PRINTERS[result.request.command](page, result);
  return page.toString();
}

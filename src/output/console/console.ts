import type { Command } from '../../core/request.js';
import type { Result } from '../../core/result/result.js';
import { printConvert } from './convert.js';
import { printDiscover } from './discover.js';
import { printImpact } from './impact.js';
import { printNewLinks } from './new-links.js';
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
    printNewLinks(page, result);
    printPairing(page, result);
    printSync(page, result);
  },
  discover: printDiscover,
  report: printReport,
  impact: printImpact,
  convert: printConvert,
};

/** Hands the text to `write` in pieces, as it may be too large to hold twice. */
export function printConsole(result: Result, options: ConsoleOptions, write: (text: string) => void): void {
  const page = new ConsolePage(options, write);
  PRINTERS[result.request.command](page, result);
  page.end();
}

export function consoleText(result: Result, options: ConsoleOptions): string {
  let text = '';
  printConsole(result, options, (piece) => (text += piece));
  return text;
}

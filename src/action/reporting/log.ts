// Everything that the action prints goes through here.
import * as core from '@actions/core';
import { type Finding, fullMessage } from '../core/commands/finding.js';
import { plain } from '../core/commands/phrase.js';
import type { Note } from '../output/markdown/summary.js';
import { clip, inert, printable } from '../output/printable.js';
import { atLevel, LEVELS } from '../output/wording.js';

// The runner shows no more of each level for one step.
const ANNOTATIONS_A_LEVEL = 10;

/** An error from the network or the server could quote a token. */
export function withoutTokens(text: string): string {
  const tokens = [core.getInput('token'), core.getInput('push-token')].filter((token) => token.length >= 8);
  return tokens.reduce((rest, token) => rest.replaceAll(token, '***'), text);
}

const safeLine = (text: string): string => inert(printable(withoutTokens(text)));
const noteLine = ({ text, link }: Note): string => plain(text) + (link ? ` ${link.text}: ${link.url}` : '');

/** For the console's own text, which is safe already. */
export function logPage(text: string): void {
  core.info(text);
}

export function logLine(text: string): void {
  core.info(safeLine(text));
}

export function logNotes(notes: Note[]): void {
  for (const note of notes) if (note.tone !== 'failure') logLine(noteLine(note));
}

/** The failing notes and the verdict, as the step's one error. */
export function fail(verdict: string, notes: Note[] = []): void {
  core.setFailed(
    safeLine([verdict, ...notes.filter(({ tone }) => tone === 'failure').map(noteLine)].join(' ')),
  );
}

/** As many as the runner shows, worst first. A failing step keeps one error for its verdict. */
export function shownInLog(findings: Finding[], failed: boolean): Finding[] {
  return LEVELS.flatMap((level) =>
    atLevel(findings, level).slice(0, ANNOTATIONS_A_LEVEL - Number(failed && level === 'error')),
  );
}

export function annotateInLog(findings: Finding[]): void {
  for (const finding of findings) {
    const { level, rule, file, line, column } = finding;
    core[level](safeLine(clip(plain(fullMessage(finding)), 4000)), {
      title: rule,
      file: inert(file),
      startLine: line,
      startColumn: column,
    });
  }
}

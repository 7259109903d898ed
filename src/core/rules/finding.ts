import type { Message } from '../message.js';

/** An error fails a run, a warning fails it under `strict`, and a notice never does. */
export type Level = 'error' | 'warning' | 'notice';

export const LEVELS: Level[] = ['error', 'warning', 'notice'];

export interface Finding {
  rule: string;
  level: Level;
  file: string;
  line: number;
  column: number;
  /** What is wrong. */
  message: Message;
  /** What to do about it. */
  next: Message;
  /** The command that fixes it, if that takes no decision. */
  fixedBy: 'pair' | 'sync' | undefined;
  /** The method or test that it is on, and what it is about. They identify it when lines move. */
  owner: string;
  subject: string;
  /** The placeholders that it concerns. */
  placeholders: string[];
}

export const fullMessage = ({ message, next }: Finding): Message => [...message, ' ', ...next];

export const atLevel = (findings: Finding[], level: Level): Finding[] =>
  findings.filter((finding) => finding.level === level);

export const fails = (findings: Finding[], strict: boolean): boolean =>
  findings.some(({ level }) => level === 'error' || (strict && level === 'warning'));

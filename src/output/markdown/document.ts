import { count } from '../../core/message.js';
import { row } from './text.js';

/** A part of a page. Only its rows may be cut. */
export interface Section {
  head: string;
  rows: string[];
  tail: string;
  /** What a row is called in the note that says how many were cut. */
  noun: string;
}

const ROWS_BEFORE_FOLDING = 25;
const CUT_NOTE_BYTES = 200;

export const paragraph = (text: string): Section => ({ head: text, rows: [], tail: '', noun: '' });

export function folded(label: string, section: Section): Section {
  const head = `<details><summary>${label}</summary>\n\n${section.head}`;
  return { ...section, head, tail: `${section.tail}\n\n</details>` };
}

/** Nothing if there are no rows; folded if there are many, unless it must be seen. */
export function table(
  title: string | undefined,
  noun: string,
  columns: string[],
  rows: string[][],
  isOpen = false,
): Section[] {
  if (rows.length === 0) return [];
  const section = {
    head: `${row(columns)}\n${row(columns.map(() => '---'))}`,
    rows: rows.map(row),
    tail: '',
    noun,
  };
  const shown =
    rows.length > ROWS_BEFORE_FOLDING && !isOpen
      ? folded(`Show ${count(rows.length, noun)}`, section)
      : section;
  return [title ? { ...shown, head: `### ${title}\n\n${shown.head}` } : shown];
}

/** The page within `limit` bytes. Short sections stay whole, and the long ones share what is left. */
export function render(sections: Section[], limit: number, whereAllIs: string): string {
  const bytes = (text: string) => Buffer.byteLength(text) + 1;
  const sizeOf = ({ rows }: Section) => rows.reduce((sum, text) => sum + bytes(text), 0);
  let room =
    limit -
    sections.reduce(
      (sum, { head, tail, rows }) => sum + bytes(head) + bytes(tail) + 2 + (rows.length && CUT_NOTE_BYTES),
      0,
    );

  const kept = new Map<Section, string[]>();
  const bySize = sections
    .map((section) => ({ section, size: sizeOf(section) }))
    .sort((a, b) => a.size - b.size);
  bySize.forEach(({ section }, index) => {
    const floor = room - room / (bySize.length - index);
    const fitting = section.rows.findIndex((text) => {
      if (room - bytes(text) < floor) return true;
      room -= bytes(text);
      return false;
    });
    kept.set(section, fitting < 0 ? section.rows : section.rows.slice(0, fitting));
  });

  const texts = sections.map((section) => {
    const rows = kept.get(section) ?? [];
    const left = section.rows.length - rows.length;
    const note =
      left > 0
        ? `\n\n_Cut to fit GitHub's size limit: ${count(left, `more ${section.noun}`)} not shown. ${whereAllIs}_`
        : '';
    return [section.head, ...rows].join('\n') + section.tail + note;
  });
  return `${texts.join('\n\n')}\n`;
}

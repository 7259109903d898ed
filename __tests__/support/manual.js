// Reads the manual's pages and their examples.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { marked } from 'marked';
import { ROOT } from './project.js';

export const read = (path) => readFileSync(join(ROOT, path), 'utf8').replaceAll('\r\n', '\n');
export const inFolder = (folder) => readdirSync(join(ROOT, folder)).map((name) => `${folder}/${name}`);
export const PAGES = ['README.md', ...inFolder('docs').filter((path) => path.endsWith('.md'))];

/** `{ lang, text }` of each code block. */
export const blocksIn = (markdown) => marked.lexer(markdown).filter(({ type }) => type === 'code');

/** The text under each second-level heading. What comes before the first is under `''`. */
export function sectionsOf(page) {
  const [intro, ...rest] = read(page).split(/^## /m);
  return { '': intro, ...Object.fromEntries(rest.map((text) => text.split(/\n([^]*)/, 2))) };
}

/** The cells of the first table under a heading, without their backticks. */
export function tableIn(page, heading) {
  const { rows } = marked.lexer(sectionsOf(page)[heading]).find(({ type }) => type === 'table');
  return rows.map((row) => row.map(({ text }) => text.replaceAll('`', '')));
}

/** The files among these blocks: each starts with `<?php // path`. */
export const filesIn = (blocks) =>
  Object.fromEntries(
    blocks.flatMap(({ text }) =>
      Array.from(text.matchAll(/^<\?php \/\/ (\S+)/g), ([, path]) => [path, `${text}\n`]),
    ),
  );

/** Each `@@ path @@` of a diff, with the lines before and after. */
export function hunksIn(diff) {
  return Array.from(`${diff}\n`.matchAll(/^@@ (\S+) @@\n((?:(?!@@).*\n)*)/gm), ([, path, lines]) => {
    const without = (sign) => lines.replace(new RegExp(`^\\${sign}.*\n`, 'gm'), '').replace(/^./gm, '');
    return { path, before: without('+'), after: without('-') };
  });
}

/** Throws unless each hunk fits in exactly one place. */
export function withDiff(files, diff) {
  return hunksIn(diff).reduce((edited, { path, before, after }) => {
    const parts = edited[path].split(before);
    if (parts.length !== 2) throw new Error(`This is in ${path} ${parts.length - 1} times:\n${before}`);
    return { ...edited, [path]: parts.join(after) };
  }, files);
}

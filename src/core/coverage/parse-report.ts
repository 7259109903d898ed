// Reads a Clover or Cobertura report piece by piece, and keeps only its methods.
import type { Text } from '../bytes.js';
import { InputError } from '../input-error.js';
import load from '../libraries.cjs';
import { cached } from '../multimap.js';

export interface CoverageReport {
  /** As the user wrote it. */
  name: string;
  files: ReportedFile[];
}

export interface ReportedFile {
  /** On the machine that ran the tests, with forward slashes. */
  path: string;
  classes: Text[];
  methods: ReportedMethod[];
}

export interface ReportedMethod {
  name: Text;
  /** One of its lines. */
  line: number;
  ran: boolean;
}

// Both formats nest eight deep. The parser remembers each open element.
const DEEPEST = 32;
const MAKE_ONE = 'Write one with --coverage-clover or --coverage-cobertura';

export const refusal = (name: string, why: string): InputError =>
  new InputError(`The coverage report ${name} ${why}.`);

export function parseReport(name: string, pieces: Iterable<string>): CoverageReport {
  // It reads no DTD, so it knows only XML's five entities. It also limits the length of each token.
  const parser = load.xmlStream().parser(true);
  const files = new Map<string, ReportedFile>();
  const fileAt = (path: string) =>
    cached(files, kept(path.replaceAll('\\', '/')), (path) => ({ path, classes: [], methods: [] }));
  const open: string[] = [];
  let elements = 0;
  let folder: string | undefined;
  let file: ReportedFile | undefined;
  let method: ReportedMethod | undefined;

  parser.onerror = ({ message }) => {
    const why = message.replace(/\.?\n.*/s, '');
    throw refusal(name, `is not valid XML at line ${parser.line + 1}: ${why}. ${MAKE_ONE}`);
  };
  parser.ontext = (text) => {
    if (open.at(-1) === 'source') folder ??= text.trim();
  };
  parser.onclosetag = () => open.pop();
  parser.onopentag = ({ name: tag, attributes }) => {
    const { name = '', ...given } = attributes as Partial<Record<string, string>>;
    if (open.push(tag) > DEEPEST || (elements++ === 0 && tag !== 'coverage')) throw otherFormat();
    if (tag === 'file') file = fileAt(given.path ?? name);
    else if (tag === 'class') {
      const { filename } = given;
      if (filename)
        file = fileAt(!folder || /^(?:\w:)?[\\/]/.test(filename) ? filename : `${folder}/${filename}`);
      // Cobertura puts functions, even those of other files, in a class with the file's name.
      if (name.includes('.')) file = undefined;
      file?.classes.push(kept(name));
    } else if (tag === 'method') method = { name: kept(name), line: 0, ran: false };
    else if (tag === 'line' && given.type === 'method') {
      // OpenClover has only the signature.
      const called = name || (given.signature ?? '').replace(/\(.*/s, '');
      file?.methods.push({ name: kept(called), line: Number(given.num), ran: Number(given.count) > 0 });
    } else if (tag === 'line' && method && open.includes('method')) {
      if (method.line === 0) file?.methods.push(method);
      method.line = Number(given.number);
      method.ran ||= Number(given.hits) > 0;
    }
  };
  const otherFormat = () => refusal(name, `is neither Clover nor Cobertura. ${MAKE_ONE}`);

  for (const piece of pieces) parser.write(piece);
  if (open.length > 0 || elements === 0)
    throw refusal(name, 'is empty or cut off. Check that the tests ran to their end, and run them again');
  const listed = [...files.values()].filter(({ methods }) => methods.length > 0);
  if (listed.length > 0) return { name, files: listed };
  throw refusal(name, `lists no method. ${MAKE_ONE}, and check <source> in phpunit.xml`);
}

/** A copy, as a part of a string keeps the whole piece in memory. */
const kept = (text: string): string => Buffer.from(text).toString();

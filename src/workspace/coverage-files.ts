import { closeSync, openSync, readSync } from 'node:fs';
import { resolve } from 'node:path';
import { type CoverageReport, parseReport, refusal } from '../core/coverage/parse-report.js';
import { reasonFor } from './disk-error.js';

const PIECE_BYTES = 64 * 1024;

export const readCoverageReports = (names: string[], folder: string): CoverageReport[] =>
  names.map((name) => parseReport(name, piecesOf(name, folder)));

function* piecesOf(name: string, folder: string): Generator<string> {
  const [buffer, decoder] = [Buffer.alloc(PIECE_BYTES), new TextDecoder()];
  let file: number | undefined;
  try {
    file = openSync(resolve(folder, name), 'r');
    for (let size; (size = readSync(file, buffer)) > 0;)
      yield decoder.decode(buffer.subarray(0, size), { stream: true });
  } catch (error) {
    throw refusal(
      name,
      `cannot be read: ${reasonFor(error)}. Run the tests first, and give its path from ${folder}`,
    );
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

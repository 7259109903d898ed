// The core on files held in memory, for tests that run it hundreds of times.
import { isProjectFile } from '../../src/core/project/file-set.js';
import { run } from '../../src/core/run.js';
import { readCommandLine } from '../../src/cli/arguments.js';
import { jsonOf } from '../../src/output/json.js';
import { COMPOSER } from './project.js';

/** `given` maps paths to bytes held as latin1 strings. `files` in the result is what a write would leave. */
export function runCore(given, args) {
  const files = { 'composer.json': COMPOSER, ...given };
  const { request, values } = readCommandLine(args.split(' '));
  const fileSet = {
    paths: Object.keys(files).filter(isProjectFile).sort(),
    read: (name) => files[name],
    hides: (name) => !isProjectFile(name),
  };
  const result = run(fileSet, { ...request, path: values.path ?? '' });
  const json = JSON.parse(jsonOf(result));
  return {
    code: Number(result.failed),
    json,
    rules: json.findings.map(({ rule }) => rule),
    files: { ...given, ...Object.fromEntries(result.files.map((file) => [file.path, file.after])) },
  };
}

export const bytesOf = (text) => Buffer.from(text).toString('latin1');

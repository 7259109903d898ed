// The core on files held in memory, for tests in which the disk, git and the process are not the point.
import { isProjectFile } from '../../src/core/project/file-set.js';
import { run } from '../../src/core/run.js';
import { readCommandLine } from '../../src/cli/arguments.js';
import { consoleText } from '../../src/output/console/console.js';
import { jsonOf } from '../../src/output/json.js';
import { COMPOSER } from './project.js';

export function fileSetOf(given) {
  const files = { 'composer.json': COMPOSER, ...given };
  return {
    paths: Object.keys(files)
      .filter((path) => files[path] !== null && isProjectFile(path))
      .sort(),
    read: (name) => files[name] ?? undefined,
    hides: (name) => !isProjectFile(name),
  };
}

export function requestOf(args) {
  const { request, values } = readCommandLine(args);
  return { ...request, path: values.path ?? '' };
}

/**
 * `given` maps paths to bytes held as latin1 strings, or to null for no file. `base` is the same for the
 * commit to compare with.
 */
export function runCore(given, args, { base, changedPaths } = {}) {
  const request = requestOf([...args.split(' '), ...(base ? ['--base=main'] : [])]);
  const options = { base: base && { files: fileSetOf(base), changedPaths } };
  return outcomeOf(run(fileSetOf(given), request, options), given, args);
}

/** `files` is what a write would leave, `out` is the console's text, and `verdicts` has each finding as "error orphan-link". */
export function outcomeOf(result, given, args) {
  const json = JSON.parse(jsonOf(result));
  return {
    code: Number(result.failed),
    json,
    findings: json.findings,
    rules: json.findings.map(({ rule }) => rule),
    verdicts: json.findings.map(({ level, rule }) => `${level} ${rule}`),
    files: { ...given, ...Object.fromEntries(result.files.map((file) => [file.path, file.after])) },
    get out() {
      return consoleText(result, { verbose: / (-v|--verbose)\b/.test(args), color: false });
    },
  };
}

export const bytesOf = (text) => Buffer.from(text).toString('latin1');

import { basename } from 'node:path';
import { escape } from 'minimatch';
import manifest from '../../package.json' with { type: 'json' };
import { coverageOf } from '../core/coverage/coverage.js';
import { explain, InputError } from '../core/input-error.js';
import { plainText } from '../core/message.js';
import type { Result } from '../core/result/result.js';
import { runWithHistory } from '../core/run.js';
import type { OptionValues } from '../options/options.js';
import { codeQualityOf } from '../output/code-quality.js';
import { printConsole } from '../output/console/console.js';
import { htmlOf } from '../output/html/page.js';
import { errorJson, jsonOf } from '../output/json.js';
import { printable, withoutWorkflowCommands } from '../output/printable.js';
import { sarifLimitNote, sarifOf } from '../output/sarif.js';
import { missingBaseNote, withheldNotes } from '../output/wording.js';
import { readCoverageReports } from '../workspace/coverage-files.js';
import { localHistory } from '../workspace/git-history.js';
import { GIT_MISSING, stayOffline } from '../workspace/git.js';
import { locate, type Location, pathOnDisk } from '../workspace/locate.js';
import { tuneV8 } from '../workspace/v8-settings.js';
import { stagedFiles } from '../workspace/staged-files.js';
import { workingTree } from '../workspace/working-tree.js';
import { writeFiles } from '../workspace/write-files.js';
import { readCommandLine, type Invocation } from './arguments.js';
import { baseAt } from './base.js';
import { helpText } from './help.js';
import { progressLine } from './progress.js';
import { isTerminal } from './terminal.js';

/** Returns the exit code. */
export async function cli(args: string[]): Promise<number> {
  try {
    const invocation = readCommandLine(args);
    if (invocation.type === 'run') return await runCommand(invocation);
    if (invocation.type === 'lsp') return await startServer();
    process.stdout.write(
      invocation.type === 'help' ? helpText(invocation.command) : `testlink ${manifest.version}\n`,
    );
    return 0;
  } catch (error) {
    const message = explain(error);
    if (args.includes('--json') || /--format[= ]json\b/.test(args.join(' ')))
      process.stdout.write(errorJson(message));
    warn('✗', message);
    return 1;
  }
}

/** The server is a bundle of its own beside this one, so that no other command pays for loading it. */
async function startServer(): Promise<number> {
  const bundle = '../lsp/index.js';
  await import(/* webpackIgnore: true */ bundle);
  return 0;
}

function warn(mark: string, message: string): void {
  process.stderr.write(withoutWorkflowCommands(`  ${mark} ${printable(message)}\n`));
}

async function runCommand(invocation: Invocation): Promise<number> {
  const { values } = invocation;
  stayOffline();
  const location = locate(process.cwd(), values.path);
  const exclude = invocation.request.exclude.flatMap((glob) => {
    const path = pathOnDisk(location.root, glob);
    return path === undefined ? glob : [glob, escape(path)];
  });
  const request = { ...invocation.request, path: location.path, exclude };
  const checkout = await workingTree(location);
  const files = values.staged ? await stagedFiles(location, checkout) : checkout;
  if (checkout.lacksGit)
    warn('⚠', `${GIT_MISSING}, so renames and ignored files are judged without it. Install it.`);
  await tuneV8(files, ['discover', 'impact', 'report'].includes(request.command));
  const base =
    values.base === undefined
      ? undefined
      : await baseAt(values.base, location, files, values.staged ?? false);
  const coverage = coverageOf(readCoverageReports(request.coverage, process.cwd()), checkout, request, base);
  const result = await runWithHistory(
    files,
    request,
    { base, coverage, onProgress: request.command === 'discover' ? progressLine() : undefined },
    localHistory(location, files),
  );
  if (request.command === 'discover' && result.missingBase)
    throw new InputError(
      `The base could not be read, so the new tests cannot be told: ${result.missingBase}.`,
    );
  if (result.missingPlaceholder)
    throw new InputError(
      `${plainText(result.missingPlaceholder)} "testlink validate" lists those that are left.`,
    );
  if (!request.dryRun) writeFiles(location.root, result.files);

  if (result.totals.phpFiles === 0) warn('⚠', `There are no PHP files to read under ${location.root}.`);
  if (result.missingBase) warn('⚠', plainText(missingBaseNote(result.missingBase, request)));
  const advice = request.discover && !base ? ' Add --base, as in --base=origin/main.' : '';
  for (const note of withheldNotes(result)) warn('⚠', plainText(note) + advice);
  const leftOut = values.format === 'sarif' && sarifLimitNote(result);
  if (leftOut) warn('⚠', leftOut);
  await print(result, values, location);
  return result.failed ? 1 : 0;
}

async function print(result: Result, values: OptionValues, { root, prefix }: Location): Promise<void> {
  const { stdout, env } = process;
  const { verbose = false } = values;
  if (values.json ?? values.format === 'json') stdout.write(jsonOf(result));
  else if (values.format === 'sarif') stdout.write(sarifOf(result, prefix, manifest));
  else if (values.format === 'gitlab') stdout.write(codeQualityOf(result, prefix));
  else if (values.format === 'html') stdout.write(htmlOf(result, basename(root)));
  else if (values.files) {
    for (const { file, line, message } of result.findings) warn('✗', `${file}:${line} ${plainText(message)}`);
    for (const file of result.impact?.filesWithoutTests ?? []) warn('⚠', `No test was found for ${file}.`);
    stdout.write((result.impact?.testFiles ?? []).map((file) => `${printable(file)}\n`).join(''));
  } else {
    const color = !values['no-color'] && isTerminal(stdout) && !env.NO_COLOR;
    printConsole(result, { verbose, color }, (text) => stdout.write(text));
    if (!result.request.dryRun || !verbose) return;
    const { patchOf } = await import(/* webpackMode: 'eager' */ '../output/patch.js');
    // The bytes as they are, and paths from the repository's top, so that `git apply` takes the diff.
    for (const file of result.files) stdout.write(patchOf(file, prefix), 'latin1');
  }
}

import { isatty } from 'node:tty';
import manifest from '../../package.json' with { type: 'json' };
import { assertPlaceholderExists } from '../core/commands/pair.js';
import { plain } from '../core/commands/phrase.js';
import { explain } from '../core/project/input-error.js';
import { type Result, run } from '../core/run.js';
import { consoleText } from '../output/console/console.js';
import { errorJson, jsonOf } from '../output/json.js';
import { inert, printable } from '../output/printable.js';
import { missingBaseNote } from '../output/wording.js';
import { locate } from '../workspace/locate.js';
import { workingTree } from '../workspace/working-tree.js';
import { writeFiles } from '../workspace/write-files.js';
import { helpText } from './help.js';
import { readInvocation, type Settings } from './options.js';

/** Returns the exit code. */
export async function cli(args: string[]): Promise<number> {
  try {
    const invocation = readInvocation(args);
    if (invocation.type === 'run') return await runCommand(invocation);
    process.stdout.write(
      invocation.type === 'help' ? helpText(invocation.command) : `testlink ${manifest.version}\n`,
    );
    return 0;
  } catch (error) {
    const message = explain(error);
    if (args.includes('--json')) process.stdout.write(errorJson(message));
    warn('✗', message);
    return 1;
  }
}

function warn(mark: string, message: string): void {
  process.stderr.write(inert(`  ${mark} ${printable(message)}\n`));
}

async function runCommand(settings: Settings): Promise<number> {
  const location = locate(process.cwd(), settings.path);
  const request = { ...settings.request, path: location.path };
  const files = await workingTree(location);
  const base =
    settings.base === undefined
      ? undefined
      : await (await import(/* webpackMode: 'eager' */ './base.js')).baseAt(settings.base, location, files);
  const result = run(files, request, { base });
  assertPlaceholderExists(result.before.analysis, request);
  if (!settings.dryRun) writeFiles(location.root, result.files);

  if (result.before.project.sources.length === 0)
    warn('⚠', `There are no PHP files to read under ${location.root}.`);
  if (result.missingBase) warn('⚠', plain(missingBaseNote(result.missingBase)));
  await print(result, settings, location.prefix);
  return result.failed ? 1 : 0;
}

async function print(
  result: Result,
  { format, verbose, dryRun, color }: Settings,
  prefix: string,
): Promise<void> {
  const { stdout, env } = process;
  if (format === 'json') stdout.write(jsonOf(result, dryRun));
  else if (format === 'files') {
    for (const { file, line, message } of result.after.findings)
      warn('✗', `${file}:${line} ${plain(message)}`);
    stdout.write((result.after.impact?.testFiles ?? []).map((file) => `${printable(file)}\n`).join(''));
  } else {
    stdout.write(
      consoleText(result, {
        verbose,
        dryRun,
        // Not `stdout.isTTY`: on a pipe it is undefined despite its type, and picocolors would then guess.
        color: color && isatty(stdout.fd) && !env.NO_COLOR && env.TERM !== 'dumb',
      }),
    );
    if (!dryRun || !verbose) return;
    const { patchOf } = await import(/* webpackMode: 'eager' */ '../output/patch.js');
    // The bytes as they are, and paths from the repository's top, so that `git apply` takes the diff.
    for (const file of result.files) stdout.write(patchOf(file, prefix), 'latin1');
  }
}

// V8's defaults are for a program that runs long. Take care with a new flag: V8 may be compiling on another thread,
// and aborts if one changes that it reads more than once, such as `--max-inlined-bytecode-size`.
import type { FileSet } from '../core/project/file-set.js';

// Below this, the extra collections would cost time and save little.
const MANY_FILES = 20_000;

// Following calls runs much code for a short time, where these take longer than they save.
const QUICK_COMPILING = [
  '--no-turbo-inlining',
  '--no-turbo-inline-array-builtins',
  '--no-turbo-loop-peeling',
];

export async function tuneV8({ paths }: FileSet, followsCalls: boolean): Promise<void> {
  const flags = v8FlagsFor(paths.length, followsCalls, process.versions.v8);
  if (flags.length === 0) return;
  const { setFlagsFromString } = await import(/* webpackIgnore: true */ 'node:v8');
  for (const flag of flags) setFlagsFromString(flag);
}

export function v8FlagsFor(files: number, followsCalls: boolean, v8Version: string): string[] {
  // It lets its heap grow to several times what is alive before it collects. In a large project that is gigabytes.
  const forSize = files >= MANY_FILES ? ['--heap-growing-percent=10'] : [];
  if (!followsCalls) return forSize;
  return [
    ...QUICK_COMPILING,
    // Compiles only what is twice as hot. Only Node 20's V8 has this flag, and a later one would print an error.
    ...(v8Version.startsWith('11.3.') ? ['--interrupt-budget=120000'] : []),
    // The graph keeps most of what it has read, so a full collection frees little.
    ...(forSize.length > 0 ? forSize : ['--heap-growing-percent=900']),
  ];
}

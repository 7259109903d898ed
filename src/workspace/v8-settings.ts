import type { FileSet } from '../core/project/file-set.js';

// Below this, the extra collections would cost time and save little.
const MANY_FILES = 20_000;

/**
 * V8's defaults are for a program that runs long. Take care with a new flag: V8 may be compiling on another thread,
 * and aborts if one changes that it reads more than once, such as `--max-inlined-bytecode-size`.
 */
export async function tuneV8({ paths }: FileSet, followsCalls: boolean): Promise<void> {
  const isLarge = paths.length >= MANY_FILES;
  const flags = [
    // It lets its heap grow to several times what is alive before it collects. In a large project that is gigabytes.
    ...(isLarge ? ['--heap-growing-percent=10'] : []),
    // Following calls runs much code for a short time, where inlining takes longer than it saves.
    ...(followsCalls ? ['--no-turbo-inlining'] : []),
    // It also keeps most of what it has read, so a full collection frees little.
    ...(followsCalls && !isLarge ? ['--heap-growing-percent=900'] : []),
  ];
  if (flags.length === 0) return;
  const { setFlagsFromString } = await import(/* webpackIgnore: true */ 'node:v8');
  for (const flag of flags) setFlagsFromString(flag);
}

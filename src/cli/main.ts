#!/usr/bin/env node
import { cli } from './cli.js';

// A reader that stops early, such as `head`, is no failure of ours.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});
// Not a top-level await: the bundler would wrap all code in a function, which V8 then parses twice.
void cli(process.argv.slice(2)).then((code) => {
  process.exitCode = code;
});

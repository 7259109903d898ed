#!/usr/bin/env node
import { cli } from './cli.js';

// A reader that stops early, such as `head`, is no failure of ours.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});
process.exitCode = await cli(process.argv.slice(2));

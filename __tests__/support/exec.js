// Stands in for @actions/exec where the source runs in Jest's process. The bundles' tests use the real one.
import { exec as realExec } from '../../node_modules/@actions/exec/lib/exec.js';
import { Shell } from './shell.js';

let shell;

export async function exec(command, args, options) {
  if (process.platform === 'win32') return realExec(command, args, options);
  const { status, stdout, stderr } = await (shell ??= new Shell()).run(command, args, options);
  options.listeners.stdout(stdout);
  options.listeners.stderr(stderr);
  return status;
}

export { getExecOutput } from '../../node_modules/@actions/exec/lib/exec.js';

// Node starts a process by copying its own, and copying a Jest worker takes three times as long as git's work.
// So the git commands that set up the tests are started by a small shell that stays running.
import { execFileSync, spawn } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const quoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;

const shells = [];
afterAll(() => shells.splice(0).forEach((shell) => shell.close()));

/** Runs one command at a time. `options` are `cwd`, `env` and `input`. */
export class Shell {
  #folder = fs.mkdtempSync(join(tmpdir(), 'testlink-shell-'));
  #commands;
  #statuses;
  #process;

  constructor() {
    const pipes = ['commands', 'statuses'].map((name) => join(this.#folder, name));
    execFileSync('mkfifo', pipes);
    [this.#commands, this.#statuses] = pipes.map((pipe) => fs.openSync(pipe, 'r+'));
    this.#process = spawn('/bin/sh', { env: {}, stdio: [this.#commands, this.#statuses, 'inherit'] });
    shells.push(this);
  }

  runSync(command, args, options) {
    const status = this.#send(command, args, options);
    fs.readSync(this.#statuses, status);
    return this.#result(status);
  }

  close() {
    this.#process.kill();
    for (const pipe of [this.#commands, this.#statuses]) fs.closeSync(pipe);
    fs.rmSync(this.#folder, { recursive: true });
  }

  /** Returns a buffer for the exit status. */
  #send(command, args, { cwd, env, input }) {
    const file = (name) => quoted(join(this.#folder, name));
    if (input !== undefined) fs.writeFileSync(join(this.#folder, 'in'), input);
    const variables = Object.entries(env)
      .filter(([name, value]) => /^\w+$/.test(name) && value !== undefined)
      .map(([name, value]) => `${name}=${quoted(value)}`);
    const line = `cd ${quoted(cwd)} && ${[...variables, ...[command, ...args].map(quoted)].join(' ')}`;
    const streams = `<${input === undefined ? '/dev/null' : file('in')} >${file('out')} 2>${file('err')}`;
    fs.writeSync(this.#commands, `{ ${line}; } ${streams}; echo $?\n`);
    return Buffer.alloc(4);
  }

  #result(status) {
    const [stdout, stderr] = ['out', 'err'].map((name) => fs.readFileSync(join(this.#folder, name)));
    return { status: parseInt(status.toString()), stdout, stderr };
  }
}

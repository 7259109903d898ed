// The CLI in the tests' own process, on a real disk and with real git. Starting Node costs far more than a run.
import { jest } from '@jest/globals';
import { cli } from '../../src/cli/cli.js';
import { BASE_ENV } from './project.js';

/** As `testlink` in project.js, but to be awaited. It borrows the process, so run one at a time. */
export async function runCli(cwd, args, { env } = {}) {
  const capture = (stream) => {
    const chunks = [];
    const spy = jest.spyOn(stream, 'write').mockImplementation((text, encoding) => {
      chunks.push(Buffer.from(text, encoding));
      return true;
    });
    return { restore: () => spy.mockRestore(), text: () => Buffer.concat(chunks).toString() };
  };
  // The last two keep out the terminal's colours and the user's own ignore rules.
  const variables = { ...BASE_ENV, NO_COLOR: '1', XDG_CONFIG_HOME: BASE_ENV.GIT_CONFIG_GLOBAL, ...env };
  const [out, err] = [capture(process.stdout), capture(process.stderr)];
  const folder = jest.spyOn(process, 'cwd').mockReturnValue(cwd);
  const environment = jest.replaceProperty(process, 'env', variables);
  try {
    const code = await cli(Array.isArray(args) ? args : args.split(' ').filter(Boolean));
    return {
      code,
      out: out.text(),
      err: err.text(),
      get json() {
        return JSON.parse(out.text());
      },
    };
  } finally {
    environment.restore();
    folder.mockRestore();
    out.restore();
    err.restore();
  }
}

import { git } from '../../src/workspace/git.js';
import { scratch } from '../support/project.js';

test('a git that ends before it has read its input fails with its own message', async () => {
  const input = Buffer.alloc(4 * 1024 * 1024);
  await expect(git(scratch(), ['no-such-command'], input)).rejects.toThrow(/no-such-command/);
});

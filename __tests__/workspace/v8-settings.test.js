import { spawnSync } from 'node:child_process';
import { v8FlagsFor } from '../../src/workspace/v8-settings.js';

test.each([10, 50_000])('this Node knows each flag that it is given for %i files', (files) => {
  const flags = v8FlagsFor(files, true, process.versions.v8);
  expect(flags).toContain('--no-turbo-inlining');
  expect(spawnSync(process.execPath, [...flags, '-e', ''], { encoding: 'utf8' })).toMatchObject({
    status: 0,
    stderr: '',
  });
});

test("Node 22 and 24 are not given Node 20's own flag", () => {
  const hasIt = (version) => v8FlagsFor(10, true, version).includes('--interrupt-budget=120000');
  expect(['11.3.244.8-node.38', '12.4.254.21-node.56', '13.6.233.17-node.49'].map(hasIt)).toEqual([
    true,
    false,
    false,
  ]);
});

test('a large project saves memory, whatever the command', () => {
  const growthOf = (files, followsCalls) =>
    v8FlagsFor(files, followsCalls, process.versions.v8).filter((flag) => flag.startsWith('--heap'));
  expect(growthOf(50_000, true)).toEqual(['--heap-growing-percent=10']);
  expect(growthOf(50_000, false)).toEqual(['--heap-growing-percent=10']);
  expect(growthOf(10, false)).toEqual([]);
});

// Stryker's Jest runner loads every test file for each mutant, and goes on after a failure: a minute for each.
// This one gives it a file at a time, the nearest first, and stops at the first that fails.
import { relative } from 'node:path';
import { commonTokens, declareFactoryPlugin, PluginKind } from '@stryker-mutator/api/plugin';
import { strykerPlugins as jestPlugins } from '@stryker-mutator/jest-runner';
import { keyOf, testFolderFor } from './mutants.js';

const pathOf = (file) => relative('.', file).replaceAll('\\', '/');

function nearestFirst(injector, options) {
  const jest = injector.injectFunction(jestPlugins[0].factory);
  return {
    init: () => jest.init(),
    capabilities: () => jest.capabilities(),
    dryRun: async (run) => withFilesInIds(await jest.dryRun({ ...run, files: undefined })),
    async mutantRun(run) {
      const fileName = pathOf(run.sandboxFileName);
      // Stryker takes ranges of text, so it also makes the mutants that lie within a picked one.
      if (!options.picked.includes(keyOf({ ...run.activeMutant, fileName })))
        return { status: 'error', errorMessage: 'Not picked.' };
      const tests = testsToRun(run.testFilter, fileName);
      for (const [file, names] of tests) {
        // The tests that are related to a test file are its own.
        const result = await jest.mutantRun({ ...run, sandboxFileName: file, testFilter: names });
        if (result.status !== 'survived') return { ...result, killedBy: [] };
      }
      return { status: 'survived', nrOfTests: tests.flatMap(([, names]) => names).length };
    },
  };
}
nearestFirst.inject = [commonTokens.injector, commonTokens.options];

/** A mutant's run is told only the ids of the tests that reach it, and Jest's ids are bare names. */
function withFilesInIds(result) {
  if (result.status !== 'complete') return result;
  const tests = result.tests.map((test) => ({ ...test, id: `${pathOf(test.fileName)}\0${test.name}` }));
  const { mutantCoverage = { static: {}, perTest: {} } } = result;
  const perTest = Object.fromEntries(tests.map(({ id, name }) => [id, mutantCoverage.perTest[name] ?? {}]));
  return { ...result, tests, mutantCoverage: { ...mutantCoverage, perTest } };
}

/** The names of the tests by their files, those first whose path is most like the source's. */
function testsToRun(ids, source) {
  const byFile = new Map();
  for (const [file, name] of ids.map((id) => id.split(/\0(.*)/s)))
    if (file.startsWith(testFolderFor(source))) byFile.set(file, [...(byFile.get(file) ?? []), name]);
  const mirror = source.replace(/^src/, '__tests__').split(/[/.]/);
  const sharedParts = (file) => file.split(/[/.]/).findIndex((part, index) => part !== mirror[index]);
  return [...byFile].sort(([a], [b]) => sharedParts(b) - sharedParts(a));
}

export const strykerPlugins = [declareFactoryPlugin(PluginKind.TestRunner, 'nearest-first', nearestFirst)];

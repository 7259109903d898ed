// What PHPUnit, Pest and Codeception make of a file's or a class's name.
import type { Bytes } from '../bytes.js';
import { shortName } from '../php/names.js';
import { fileNameOf } from './file-set.js';

/** It binds classes to the test files below it, and holds no test. */
export const isPestConfiguration = (path: string): boolean => fileNameOf(path) === 'Pest.php';

/** A path, or a class's name. */
export const isNamedLikeTest = (name: string): boolean => /(?:Test|Cest)(?:\.php)?$/.test(name);

export const isNeverCollected = (path: string): boolean =>
  path.endsWith('TestCase.php') || isPestConfiguration(path);

/** PHPUnit runs only a class that descends from its TestCase, so a fake's `testConnection` is no test. */
export const isTestClass = (name: Bytes, hasParent: boolean, ancestors: Bytes[]): boolean =>
  name.endsWith('Cest') ||
  (hasParent && [name, ...ancestors].some((each) => /Test|Spec/.test(shortName(each))));

import type { Bytes } from '../bytes.js';
import type { Code } from '../calls/code.js';
import type { Conventions } from '../calls/conventions.js';
import type { Trace } from '../calls/trace.js';
import type { KnownClasses } from '../links/resolve.js';
import type { Container, Endpoint } from '../project/container.js';
import type { RouteTable } from './route-table.js';

/** All that the rest of the core knows of one framework. */
export interface Framework extends KnownClasses, Conventions {
  /** The names of the methods through which it runs a class of this kind, such as a job's `handle`. */
  entryMethodsOf?: (container: Container, code: Code) => Bytes[];
  /** Whether a fake in the test keeps it from running the class. */
  holdsBack?: (container: Container, trace: Trace, code: Code) => boolean;
  /** The routes of each application in the project. */
  routesOf?: (code: Code) => RouteTable[];
  /** Other names by which code calls a method, such as `active` for `scopeActive`. */
  otherNamesOf?: (method: Endpoint, code: Code) => Bytes[];
  /** Whether a method only declares something, so that it needs no test of its own. */
  needsNoLink?: (method: Endpoint, code: Code) => boolean;
  /** Whether it calls the method before any method that takes the class as a parameter. */
  runsForParameter?: (method: Endpoint, code: Code) => boolean;
}

export const wordsIn = (list: string): string[] => list.trim().split(/\s+/);

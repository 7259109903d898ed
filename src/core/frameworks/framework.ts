import type { Bytes, Text } from '../bytes.js';
import type { Code } from '../calls/code.js';
import type { Conventions } from '../calls/conventions.js';
import type { Trace } from '../calls/trace.js';
import type { KnownClasses } from '../links/resolve.js';
import type { Container, Endpoint } from '../project/container.js';
import type { Source } from '../project/source.js';
import type { RouteTable } from './route-table.js';

/** All that the rest of the core knows of one framework. */
export interface Framework extends KnownClasses, Conventions {
  /** The names of the methods through which it runs a class of this kind, such as a job's `handle`. */
  entryMethodsOf?: (container: Container, code: Code) => Bytes[];
  /** Whether a fake in the test keeps it from running the class. */
  holdsBack?: (container: Container, trace: Trace, code: Code) => boolean;
  /** The routes of each application in the project. */
  routesOf?: (code: Code) => RouteTable[];
  /** Whether a file may declare routes. */
  declaresRoutes?: RegExp;
  /** What stands before a class or a method that declares a route. */
  routeAttribute?: RegExp;
  /** Words in the names of classes and files that tell their kind, and not their subject. */
  commonWords?: string[];
  /** A test that sends a request has one of these. */
  requestWords?: Bytes[];
  /** Other names by which code calls a method, in lower case: `active` for `scopeActive`, and `$name` for a property. */
  otherNamesOf?: (method: Endpoint, code: Code) => Bytes[];
  /** Whether a method only declares something, so that it needs no test of its own. */
  needsNoLink?: (method: Endpoint, code: Code) => boolean;
  /** What has it run the method on an object of `holder`, which declares or inherits it. */
  triggersOf?: (method: Endpoint, holder: Container, code: Code) => Trigger[];
  triggersOfTemplate?: (path: Text, code: Code) => Trigger[];
  /** The signals in the text of a method, a test or a template. */
  signalsIn?: (text: Bytes, code: Code) => Bytes[];
  /** Undefined for a template of another kind. */
  readTemplate?: (source: Source, code: Code) => Trace | undefined;
  /** Whether the class names others only to tell the framework of them, as a service provider does. */
  onlyRegisters?: (container: Container, code: Code) => boolean;
  /** Whether the tests of a class or a Pest file start the application. */
  startsApplication?: (container: Container, code: Code) => boolean;
}

/** Code that gives the signal makes a method run, or a template render. */
export interface Trigger {
  /**
   * Such as `view orders.show`. `request` is any request, and `boot` any test that starts the application.
   * A class stands for code that makes one, or hands it to a framework.
   */
  signal: Bytes | Container;
  kind: 'calls' | 'may call' | 'starts' | 'runs' | 'takes' | 'renders' | 'boots';
  /** Code that gives the signal has all the words of one of these. By default, those after the signal's first. */
  words?: Bytes[];
  /** A command's name. */
  label?: Text | undefined;
  /** It holds only if nothing in the project calls the method. */
  isFallback?: boolean;
}

export const ANY_REQUEST: Trigger = { signal: 'request', kind: 'boots' };
export const ANY_START: Trigger = { signal: 'boot', kind: 'boots' };

export const wordsIn = (list: string): string[] => list.trim().split(/\s+/);

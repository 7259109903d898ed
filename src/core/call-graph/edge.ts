import type { Text } from '../bytes.js';
import type { MethodCall } from '../calls/trace.js';
import type { Container } from '../project/container.js';
import type { Part } from './parts.js';

/**
 * - `calls`: on an object of a known class.
 * - `may call`: on a parent or an interface, as a callback, or on an object whose name suggests the class.
 * - `namesake`: nothing but the name fits.
 * - `requests`, `may request`: by a route that is the only one to fit, or one of several.
 * - `starts`: a command, by its name.
 * - `runs`: a framework or PHP does, as it does a job or a constructor.
 * - `takes`: a framework does before the method that has the class as a parameter, as it does a form request.
 * - `renders`: a template.
 * - `boots`: a framework does for any test that starts the application.
 * - `names`: the code has the name of a class, a constant, a property or a dataset.
 */
export type EdgeKind =
  | 'calls'
  | 'may call'
  | 'namesake'
  | 'requests'
  | 'may request'
  | 'starts'
  | 'runs'
  | 'takes'
  | 'renders'
  | 'boots'
  | 'names';

/** One way to get to a part. */
export interface Edge {
  kind: EdgeKind;
  from: Part;
  call?: MethodCall | undefined;
  /** The class that the call is made on. */
  receiver?: Container | undefined;
  /** The request or the command. */
  label?: Text | undefined;
}

/** All have the same properties, which makes them quicker to read. */
export const edgeOf = (kind: EdgeKind, from: Part, rest?: Omit<Edge, 'kind' | 'from'>): Edge => ({
  kind,
  from,
  call: rest?.call,
  receiver: rest?.receiver,
  label: rest?.label,
});

/** `flat` copies one by one, and a common name has thousands of edges. */
export const joinEdges = (lists: Edge[][]): Edge[] =>
  ([] as Edge[]).concat(...lists.filter(({ length }) => length > 0));

import type { Text } from '../../bytes.js';
import type { Endpoint } from '../../project/container.js';
import type { Facts } from '../facts.js';

/** One way in which a test shows which method it is for. A wrong link is worse than a missing one. */
export interface Evidence {
  /** For the JSON, and for people. */
  name: string;
  label: string;
  /** Whether it is enough to write the link. If not, the link is a candidate. */
  isStrong: boolean;
  /** The test only passes through the method, so the link has the kind `links`. */
  isIndirect?: boolean;
  find: (facts: Facts) => Find[];
}

export interface Find {
  method: Endpoint;
  /** What the test does to get there, such as `GET /orders/{order}`. */
  by?: Text;
}

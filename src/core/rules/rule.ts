import type { Analysis } from '../repair/analysis.js';
import type { Link } from '../links/links.js';
import type { Placeholder } from '../links/placeholders.js';
import type { Reference } from '../links/reference.js';
import type { Message } from '../message.js';
import type { Endpoint } from '../project/container.js';
import type { Source } from '../project/source.js';
import type { Impact } from '../impact/impact.js';
import type { Coverage, MethodTests } from '../queries/method-tests.js';
import type { Request } from '../request.js';
import type { Level } from './finding.js';

export interface Rule {
  name: string;
  level: Level;
  /** One sentence, for the manual and for SARIF. */
  summary: string;
  check(context: RuleContext): Problem[];
}

/** A method's status and tests, with what the run's coverage reports say. */
export type TestsOf = (method: Endpoint) => MethodTests;

export interface RuleContext {
  analysis: Analysis;
  request: Request;
  /** What `--path` selects. */
  references: Reference[];
  links: Link[];
  placeholders: Placeholder[];
  /** These are there if the run has a base. */
  impact?: Impact;
  testsOf?: TestsOf;
  coverage?: Coverage | undefined;
}

/** Where a problem is, and what it is about. */
export interface Site {
  source: Source;
  at: number;
  endpoint?: Endpoint | undefined;
  subject: string;
  placeholders?: string[];
}

export interface Advice {
  message: Message;
  next: Message;
  fixedBy?: 'pair' | 'sync';
  /** Where this case is milder than the rule. */
  level?: Level;
}

export type Problem = Site & Advice;

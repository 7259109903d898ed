// Of a test's requests and commands, those that it can be about.
import type { Entry, Trace } from '../calls/trace.js';
import type { Endpoint } from '../project/container.js';
import { namesOf } from './test-names.js';

const SIGNS_IN = /\/(?:log-?in|sign-?in|authorize|tokens?)$/;
const STRANGER = /\b(?:guests?|anonymous|un(?:authenticated|verified)|logged out|not logged in)\b/;
const REFUSAL = /\b(?:can ?not|can ?t|may not|redirect\w*|denied|blocked)\b/;
const NEEDS_LOGIN = /\b(?:requires?|needs?) (?:auth|authentication|login)\b/;

export function entriesOf(test: Endpoint, { entries }: Trace): Entry[] {
  const name = namesOf(test).at(-1)?.join(' ') ?? '';
  // "guests cannot delete a post" may only check that the post is still there.
  const isRefused = (STRANGER.test(name) && REFUSAL.test(name)) || NEEDS_LOGIN.test(name);
  return afterSigningIn(entries).map((entry) =>
    isRefused && entry.way === 'request' ? { ...entry, isTurnedAway: true } : entry,
  );
}

/** A helper that requests `/login`, and submits the form there, only prepares the requests that follow. */
function afterSigningIn(entries: Entry[]): Entry[] {
  const last = entries.findLastIndex(({ isInHelper, path = '' }) => isInHelper && SIGNS_IN.test(path));
  const next = entries.findIndex(
    ({ isInHelper, path }, index) => index > last && (!isInHelper || path !== undefined),
  );
  const onlySignsIn = last >= 0 && next >= 0 && entries.slice(0, next).every(({ isInHelper }) => isInHelper);
  return onlySignsIn ? entries.slice(next) : entries;
}

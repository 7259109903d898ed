import manifest from '../../package.json' with { type: 'json' };
import { urlPath } from './markdown/text.js';

/** Undefined while `package.json` has a placeholder for the account. */
export const knownHomepage = (homepage: string): string | undefined =>
  homepage.includes('/OWNER/') ? undefined : homepage;

/** The manual's page of rules: that of the running action, else that of this release, if its home is known. */
export function rulesPageOf(
  action?: { server: string; repository: string; ref: string },
  { homepage, version }: { homepage: string; version: string } = manifest,
): string | undefined {
  // Enterprise Server can run an action that lives on github.com.
  const isAtHome = !action || homepage.toLowerCase().endsWith(`/${action.repository.toLowerCase()}`);
  const repository = isAtHome ? knownHomepage(homepage) : `${action.server}/${action.repository}`;
  const ref = action ? urlPath(action.ref) : `v${version.split('.')[0] ?? ''}`;
  return repository && `${repository}/blob/${ref}/docs/rules.md`;
}

/** The rule's section of that page. */
export const ruleUrl = (rulesPage: string | undefined, rule: string): string | undefined =>
  rulesPage && `${rulesPage}#${rule}`;

/** An annotation's text, with that address on a line of its own. */
export const withRuleUrl = (text: string, rulesPage: string | undefined, rule: string): string =>
  [text, ruleUrl(rulesPage, rule)].filter(Boolean).join('\n');

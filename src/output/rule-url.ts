import manifest from '../../package.json' with { type: 'json' };

/** The rule's section in the manual. */
export const ruleUrl = (rule: string): string =>
  `${manifest.homepage}/blob/v${manifest.version.split('.')[0] ?? ''}/docs/rules.md#${rule}`;

export const TOKENS = {
  /** The workflow's own token, with `checks`, `contents` and `pull-requests` set to write. */
  write: 'ghs_all0secret',
  withIssues: 'ghs_issues0secret',
  withoutPulls: 'ghs_nopulls0secret',
  /** As a fork's or Dependabot's. */
  readOnly: 'ghs_read0secret',
  app: 'ghs_app0secret',
  readOnlyApp: 'ghs_readapp0secret',
  pat: 'ghp_pat0secret',
  fineGrainedPat: 'github_pat_fine0secret',
  expired: 'ghs_expired0secret',
};

const WORKFLOW = { kind: 'workflow', author: 'github-actions[bot]' };
const APP = { kind: 'app', author: 'acme-links[bot]' };
const PAT = { kind: 'pat', author: 'A Maintainer' };
const USUAL = ['checks', 'contents', 'pull-requests'];

/** Who each token acts as, and what it may write. All may read, but for the expired one. */
export const ACCOUNTS = {
  [TOKENS.write]: { ...WORKFLOW, writes: USUAL },
  [TOKENS.withIssues]: { ...WORKFLOW, writes: [...USUAL, 'issues'] },
  [TOKENS.withoutPulls]: { ...WORKFLOW, writes: ['checks', 'contents'] },
  [TOKENS.readOnly]: { ...WORKFLOW, writes: [] },
  [TOKENS.app]: { ...APP, writes: USUAL },
  [TOKENS.readOnlyApp]: { ...APP, writes: [] },
  [TOKENS.pat]: { ...PAT, writes: [...USUAL, 'issues'] },
  [TOKENS.fineGrainedPat]: { ...PAT, writes: USUAL },
};

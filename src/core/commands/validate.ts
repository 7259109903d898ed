import type { Analysis } from '../links/analysis.js';
import { type Finding, sortFindings } from './finding.js';
import { linkFindings } from './link-findings.js';
import { placeholderFindings } from './placeholder-findings.js';
import { selectedPlaceholders } from './selection.js';
import { unreadableFindings } from './unreadable-findings.js';

export function validate(analysis: Analysis, path: string): Finding[] {
  const placeholders = selectedPlaceholders(analysis, path);
  return sortFindings([
    ...placeholderFindings(placeholders, analysis.placeholders),
    ...linkFindings(analysis, path),
    ...unreadableFindings(analysis, path, placeholders),
  ]);
}

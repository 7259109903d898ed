import { demotedDocblock } from './demoted-docblock.js';
import { duplicateLink } from './duplicate-link.js';
import { invalidPlaceholder } from './invalid-placeholder.js';
import { missingPackage } from './missing-package.js';
import { oneSidedLink } from './one-sided-link.js';
import { orphanLink } from './orphan-link.js';
import { orphanPlaceholder } from './orphan-placeholder.js';
import type { Rule } from './rule.js';
import { seePlaceholderInPest } from './see-placeholder-in-pest.js';
import { shortSee } from './short-see.js';
import { staleName } from './stale-name.js';
import { unconvertedLink } from './unconverted-link.js';
import { unlinkedMethod } from './unlinked-method.js';
import { unreachedLink } from './unreached-link.js';
import { unreadableConfig } from './unreadable-config.js';
import { unreadableFile } from './unreadable-file.js';
import { unreadableLink } from './unreadable-link.js';
import { unresolvedPlaceholder } from './unresolved-placeholder.js';
import { untestedMethod } from './untested-method.js';
import { unverifiedLink } from './unverified-link.js';

/** Every rule, in the manual's order. */
export const RULES: Rule[] = [
  unresolvedPlaceholder,
  orphanPlaceholder,
  seePlaceholderInPest,
  invalidPlaceholder,
  orphanLink,
  oneSidedLink,
  duplicateLink,
  staleName,
  shortSee,
  unverifiedLink,
  unreadableLink,
  unreadableFile,
  unlinkedMethod,
  untestedMethod,
  unreachedLink,
  missingPackage,
  unreadableConfig,
  demotedDocblock,
  unconvertedLink,
];

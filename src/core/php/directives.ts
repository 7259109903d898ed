// Other tools' comments whose effect depends on what stands next to them. Psalm's, PhpStorm's and
// `@codeCoverageIgnore` are not among them: those count anywhere in a docblock.

/** About the declaration that follows, which for these tools starts at its first attribute. */
export const DECLARATION_DIRECTIVE = /@phpstan-ignore|@mago-(?:ignore|expect|format(?:ter)?-ignore-next)/;

/** Those, and the ones that are about the very next line. */
export const DIRECTIVE = new RegExp(
  String.raw`${DECLARATION_DIRECTIVE.source}|phpcs:ignore\b|@codingStandardsIgnoreLine|-(?:ignore|suppress)-next-line`,
  'i',
);

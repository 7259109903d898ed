import type { Bytes } from '../bytes.js';
import { isClassName } from '../php/names.js';
import { needsNoEscapes } from '../php/strings.js';
import type { Endpoint } from '../project/container.js';
import type { Source } from '../project/source.js';
import { isRunnableTest } from '../project/test-methods.js';

// A docblock has no escapes. `*/` would end it, and blanks at either end would be lost. Doctrine throws
// at a word that begins with `@`.
const UNSAFE = /^ | $|\*\/|(?:^|[ {*])@/;
// PHPUnit, Codeception, Symfony's class loader and PHP-CS-Fixer act on these even in the middle of a word.
const OBEYED_ANYWHERE =
  /@(?:requires|dataProvider|testWith|depends|before|after|codeCoverageIgnore|deprecated|internal|final|inheritDoc|type|link)/i;

/** For Doctrine's reader and swagger-php, a lone `"` opens a string that swallows the annotations below it. */
const hasLoneQuote = (name: Bytes): boolean => name.split('"').length % 2 === 0;

/** Whether a `@see` tag in `source` can name `to` so that it is read back unchanged. */
export function fitsInDocblock(to: Endpoint, source: Source): boolean {
  if (
    !to.name ||
    UNSAFE.test(to.name) ||
    OBEYED_ANYWHERE.test(to.name) ||
    hasLoneQuote(to.name) ||
    !isClassName(to.container.name)
  )
    return false;
  return needsNoEscapes(to.container.name + to.name, source);
}

/** On a helper or a fake, `@see Cart::add()` is documentation. */
export const takesLinkTag = (endpoint: Endpoint): boolean =>
  endpoint.container.source.side === 'test' && isRunnableTest(endpoint);

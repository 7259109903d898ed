import type * as Crypto from 'node:crypto';
import type * as XmlParser from '@rgrove/parse-xml';
import type * as JsoncParser from 'jsonc-parser';
import type * as PhpParser from 'php-parser';

declare const load: {
  phpParser(): typeof PhpParser;
  jsoncParser(): typeof JsoncParser;
  xmlParser(): typeof XmlParser;
  crypto(): typeof Crypto;
};
export = load;

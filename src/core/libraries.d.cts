import type * as Crypto from 'node:crypto';
import type * as XmlParser from '@rgrove/parse-xml';
import type * as JsoncParser from 'jsonc-parser';
import type * as PhpParser from 'php-parser';
import type * as Sax from 'sax';
import type * as Yaml from 'yaml';

declare const load: {
  phpParser(): typeof PhpParser;
  jsoncParser(): typeof JsoncParser;
  xmlParser(): typeof XmlParser;
  xmlStream(): typeof Sax;
  yaml(): typeof Yaml;
  crypto(): typeof Crypto;
};
export = load;

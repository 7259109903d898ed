import type * as PhpParser from 'php-parser';

declare function loadParser(): typeof PhpParser;
export = loadParser;

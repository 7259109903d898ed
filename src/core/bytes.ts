// PHP source is held as latin1 strings: one character a byte. Offsets are then byte offsets, any
// encoding survives an edit, and names compare exactly as PHP compares them.
import { isUtf8 } from 'node:buffer';

const NON_ASCII = /[\x80-\uffff]/;
const UTF8_RUN = /(?:[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}){1,1000}/g;

// Both are strings, but the compiler does not take one for the other. So nothing is shown without
// being decoded, and nothing is decoded twice.
/** A piece of a PHP file, such as a name. */
export type Bytes = string & { readonly form?: 'bytes' };
/** What a person reads: a decoded name, a path, an option's value. */
export type Text = string & { readonly form?: 'text' };

export type Encoding = 'ascii' | 'utf8' | 'other';

export function encodingOf(bytes: Bytes): Encoding {
  if (!NON_ASCII.test(bytes)) return 'ascii';
  return isUtf8(Buffer.from(bytes, 'latin1')) ? 'utf8' : 'other';
}

/** Bytes as a person reads them: UTF-8 where they are valid UTF-8, Latin-1 elsewhere. */
export function decodeForDisplay(bytes: Bytes): Text {
  if (!NON_ASCII.test(bytes)) return bytes as string;
  return bytes.replace(UTF8_RUN, (run) => Buffer.from(run, 'latin1').toString('utf8'));
}

export function utf8Bytes(text: Text): Bytes {
  return NON_ASCII.test(text) ? Buffer.from(text, 'utf8').toString('latin1') : (text as string);
}

/** PHP folds the case of ASCII letters only. */
export function foldCase(name: Bytes): Bytes {
  return NON_ASCII.test(name) ? name.replace(/[A-Z]+/g, (run) => run.toLowerCase()) : name.toLowerCase();
}

/** Fletcher's sum: enough to notice that a file was edited, and far quicker to load than `node:crypto`. */
export function checksumOf(bytes: Bytes): number {
  let [sum, sumOfSums] = [1, 0];
  for (let at = 0; at < bytes.length; at++) {
    sum = (sum + bytes.charCodeAt(at)) | 0;
    sumOfSums = (sumOfSums + sum) | 0;
  }
  return sumOfSums ^ (sum << 16);
}

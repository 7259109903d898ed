import { InputError } from '../input-error.js';
import { plainText } from '../message.js';
import { Lines } from '../php/lines.js';
import { didYouMean } from '../spelling.js';
import { isJsonMap, objectIn, readJson } from './composer.js';
import type { FileSet } from './file-set.js';

/** `extra.testlink` in the root `composer.json`, so that a laptop and CI agree without flags. */
export interface Settings {
  exclude: string[];
  seeTags: boolean | undefined;
  linkOnly: boolean | undefined;
}

const EXPECTED = {
  exclude: 'a list of globs, such as ["app/Legacy"]',
  'see-tags': 'true, false or "auto"',
  'link-only': 'true or false',
};

export function readSettings(files: FileSet): Settings {
  const given = objectIn(objectIn(readJson(files, 'composer.json')).extra).testlink ?? {};
  const invalid = (key: string, why: string) => {
    const text = files.read('composer.json') ?? '';
    const at = text.indexOf(`"${key}"`, Math.max(text.indexOf('"testlink"', text.indexOf('"extra"')), 0));
    return new InputError(`composer.json:${new Lines(text).lineAt(Math.max(at, 0))} ${why}`);
  };
  const names = Object.keys(EXPECTED);
  if (!isJsonMap(given))
    throw invalid(
      'testlink',
      `has "extra.testlink", which must be an object with any of ${names.join(', ')}.`,
    );

  const settings = objectIn(given);
  const unknown = Object.keys(settings).find((key) => !names.includes(key));
  if (unknown !== undefined) {
    const hint = plainText(
      didYouMean(unknown === 'no-see' || unknown === 'see' ? 'see-tags' : unknown, names),
    );
    throw invalid(
      unknown,
      `has the unknown setting "${unknown}" in "extra.testlink".${hint} The settings are ${names.join(', ')}.`,
    );
  }
  const { exclude = [], 'see-tags': seeTags = 'auto', 'link-only': linkOnly } = settings;
  const wrongType = (key: keyof typeof EXPECTED) =>
    invalid(key, `has ${JSON.stringify(settings[key])} for "extra.testlink.${key}". Write ${EXPECTED[key]}.`);
  if (
    !Array.isArray(exclude) ||
    !exclude.every((glob): glob is string => typeof glob === 'string' && glob !== '')
  )
    throw wrongType('exclude');
  if (typeof seeTags !== 'boolean' && seeTags !== 'auto') throw wrongType('see-tags');
  if (typeof linkOnly !== 'boolean' && linkOnly !== undefined) throw wrongType('link-only');
  return { exclude, seeTags: seeTags === 'auto' ? undefined : seeTags, linkOnly };
}

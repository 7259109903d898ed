import { InputError } from '../input-error.js';
import { plainText } from '../message.js';
import { Lines } from '../php/lines.js';
import { didYouMean } from '../spelling.js';
import { isJsonMap, objectIn, readConfiguration, readJson } from './composer.js';
import { excluder } from './excludes.js';
import { configurationFolders, type FileSet } from './file-set.js';

export const STYLES = ['attributes', 'comments'] as const;
export type LinkStyle = (typeof STYLES)[number];

// These declare an application's models and its framework's classes again, for an editor. PHP never loads them.
const IDE_STUBS = /(?:^|\/)_ide_helper\w*\.php$/;

/** What a run's own options add to the settings, or put in their place. */
export interface Overrides {
  exclude: string[];
  style?: LinkStyle | undefined;
}

/** `extra.testlink` in `composer.json`, so that a laptop and CI agree without flags. */
export interface Settings {
  /** By the settings, or by the globs of the run. */
  isExcluded: (path: string) => boolean;
  seeTags: boolean | undefined;
  linkOnly: boolean | undefined;
  style: LinkStyle;
  /** As the project has them: its style, and the keys that it sets. */
  configuredStyle: LinkStyle;
  keys: string[];
}

const EXPECTED = {
  exclude: 'a list of globs, such as ["app/Legacy"]',
  'see-tags': 'true, false or "auto"',
  'link-only': 'true or false',
  style: '"attributes" or "comments"',
};

/** The root's, or else those of the nearest folder above it that has any. */
export function readSettings(files: FileSet, overrides: Overrides): Settings {
  const { prefix = '' } = files;
  const paths = configurationFolders(prefix).map((folder) => `${folder}composer.json`);
  const depth = Math.max(
    paths.findIndex((path) => settingsIn(files, path) !== undefined),
    0,
  );
  const { exclude, ...rest } = checkedSettings(files, paths[depth] ?? '');
  const fromThere = prefix
    .split('/')
    .slice(-depth - 1)
    .join('/');
  const [bySettings, byRun] = [excluder(exclude, fromThere), excluder(overrides.exclude)];
  return {
    ...rest,
    style: overrides.style ?? rest.configuredStyle,
    isExcluded: (path) => IDE_STUBS.test(path) || bySettings(path) || byRun(path),
  };
}

/** A broken file that has no settings is not ours to report here. */
const settingsIn = (files: FileSet, path: string): unknown =>
  readConfiguration(files, path)?.includes('"testlink"')
    ? objectIn(objectIn(readJson(files, path)).extra).testlink
    : undefined;

function checkedSettings(files: FileSet, path: string) {
  const given = settingsIn(files, path) ?? {};
  const invalid = (key: string, why: string) => {
    const text = files.read(path) ?? '';
    const at = text.indexOf(`"${key}"`, Math.max(text.indexOf('"testlink"', text.indexOf('"extra"')), 0));
    return new InputError(`${path}:${new Lines(text).lineAt(Math.max(at, 0))} ${why}`);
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
  const style = STYLES.find((name) => name === (settings.style ?? 'attributes'));
  if (!style) throw wrongType('style');
  return {
    exclude,
    seeTags: seeTags === 'auto' ? undefined : seeTags,
    linkOnly,
    configuredStyle: style,
    keys: Object.keys(settings),
  };
}

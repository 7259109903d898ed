// What `config('shop.prefix')` gives while routes are declared.
import { type Bytes, decodeForDisplay, utf8Bytes } from '../../bytes.js';
import type { Code } from '../../calls/code.js';
import type { Conventions } from '../../calls/conventions.js';
import { Reader } from '../../calls/reader.js';
import { isKnownText, type Value } from '../../calls/values.js';
import { cached } from '../../multimap.js';
import { joinPath } from '../../project/composer.js';
import { PHPUNIT_FILES } from '../../project/phpunit-suites.js';

const SETS_ENVIRONMENT = [...PHPUNIT_FILES, '.env.testing', '.env.example'];

export class Configuration {
  private readonly byFile = new Map<Bytes, { value: Value }>();
  private cachedEnvironment: string[] | undefined;

  constructor(
    private readonly code: Code,
    private readonly folder: string,
  ) {}

  /** Only a text. A test may well turn a switch, and then has the routes behind it. */
  textAt(key: Value): Bytes | undefined {
    if (!isKnownText(key)) return undefined;
    const [file = '', ...names] = key.split('.');
    let { value } = cached(this.byFile, file, () => ({ value: this.read(file) }));
    for (const name of names) value = value instanceof Map ? value.get(name) : undefined;
    return typeof value === 'string' ? value : undefined;
  }

  private read(name: Bytes): Value {
    const { code, folder } = this;
    const source = code.project.sourceAt(joinPath(folder, `config/${decodeForDisplay(name)}.php`));
    if (!source) return undefined;
    const onCall: Conventions['onCall'] = ({ name: called, args: [variable, standard] }) =>
      called === 'env' && isKnownText(variable) && !this.isSet(variable) ? { value: standard } : undefined;
    const options = { conventions: [{ onCall }], follows: () => false, mostSteps: 200_000 };
    const reader = new Reader(code, source, undefined, { ...options, onUnreadFile: () => undefined });
    return reader.include(`/${utf8Bytes(source.path)}`);
  }

  private isSet(variable: Bytes): boolean {
    const { files } = this.code.project;
    this.cachedEnvironment ??= SETS_ENVIRONMENT.flatMap(
      (file) => files.read(joinPath(this.folder, file)) ?? [],
    );
    return this.cachedEnvironment.some((text) => text.includes(variable));
  }
}

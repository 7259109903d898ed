// Short ways to write Composer's files.

export const psr4 = (map) => ({ 'psr-4': map });

/** A `composer.json` with a PSR-4 map each for `autoload` and `autoload-dev`. */
export const manifest = (main, dev, rest = {}) =>
  JSON.stringify({ autoload: main && psr4(main), 'autoload-dev': dev && psr4(dev), ...rest });

export const lockOf = (...packages) => ({ 'composer.lock': JSON.stringify({ packages }) });

/** What `composer install` makes of a project's lock. `sources` are files below `vendor/`. */
export function installed(files, sources = {}) {
  const lock = JSON.parse(files['composer.lock']);
  const packages = [...lock.packages, ...(lock['packages-dev'] ?? [])].map((entry) => ({
    ...entry,
    'install-path': `../${entry.name}`,
  }));
  return {
    ...files,
    'vendor/composer/installed.json': JSON.stringify({ packages }),
    ...Object.fromEntries(Object.entries(sources).map(([path, text]) => [`vendor/${path}`, text])),
  };
}

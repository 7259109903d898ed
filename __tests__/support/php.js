// Real PHP, as WebAssembly, as the judge of what we read and write.
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { getPHPLoaderModule } from '@php-wasm/node-8-5';
import { loadPHPRuntime, PHP } from '@php-wasm/universal';

let booted;
let projects = 0;

async function boot() {
  const php = new PHP(await loadPHPRuntime(await getPHPLoaderModule(), { processId: 1 }));
  php.writeFile('/load-links.php', readFileSync(new URL('load-links.php', import.meta.url), 'utf8'));
  return php;
}

afterAll(async () => (await booted)?.exit());

/** The runtime leaks descriptors, so a long run gets a fresh one now and then. */
async function renew() {
  (await booted)?.exit();
  return (booted = boot());
}

/** Runs PHP code that has `$input`, and returns the JSON that it prints. */
export async function runPhp(code, input = null) {
  const php = await (booted ??= boot());
  php.writeFile('/input.json', JSON.stringify(input));
  const { text } = await php.run({
    code: `<?php $input = json_decode(file_get_contents('/input.json'), true); ${code}`,
  });
  return JSON.parse(text);
}

/** "owner role target" for every link, sorted. Files and lines are bytes held as latin1 strings. */
export async function linksAsPhpReads(files) {
  const php = await (projects % 500 === 499 ? renew() : (booted ??= boot()));
  const root = `/project${projects++}`;
  const paths = Object.keys(files)
    .filter((path) => path.endsWith('.php'))
    .sort();
  for (const path of paths) {
    php.mkdir(posix.dirname(`${root}/${path}`));
    php.writeFile(`${root}/${path}`, new Uint8Array(Buffer.from(files[path], 'latin1')));
  }
  const lines = await runPhp(`require '/load-links.php'; reportLinks(...$input);`, [root, paths]);
  return lines.map((line) => Buffer.from(line, 'base64').toString('latin1')).sort();
}

/** For each source, whether PHP's own parser takes it. */
export function parsesInPhp(sources) {
  const code = `echo json_encode(array_map(function ($source) {
    try {
      @token_get_all(base64_decode($source), TOKEN_PARSE);
      return true;
    } catch (CompileError) {
      return false;
    }
  }, $input));`;
  return runPhp(
    code,
    sources.map((source) => Buffer.from(source, 'latin1').toString('base64')),
  );
}

// The floor for reading bodies: php-parser parses each PHP file that git tracks here, once.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { Engine } from 'php-parser';

const tracked = execFileSync('git', ['ls-files', '-z', '*.php'], { encoding: 'utf8', maxBuffer: 2 ** 30 });
for (const file of tracked.split('\0')) {
  if (!file || /(?:^|\/)(?:vendor|lang)\/|\.blade\.php$/.test(file)) continue;
  const engine = new Engine({ parser: { version: '8.5', suppressErrors: true } });
  engine.parseCode(readFileSync(file, 'latin1'), file);
}

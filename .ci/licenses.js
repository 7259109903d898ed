// Completes licenses.txt in each folder given. Some packages ship with their dependencies inlined, where ncc cannot see them.
import { appendFileSync, existsSync, readdirSync, readFileSync } from 'node:fs';

const manifestOf = (name) => {
  const path = `node_modules/${name}/package.json`;
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined;
};

for (const file of process.argv.slice(2).map((folder) => `${folder}/licenses.txt`)) {
  const listed = new Set(
    readFileSync(file, 'utf8')
      .split('\n')
      .filter((line) => /^[@a-z][\w./-]*$/.test(line) && manifestOf(line)),
  );
  for (const parent of listed) {
    for (const name of Object.keys(manifestOf(parent)?.dependencies ?? {})) {
      if (listed.has(name) || name.endsWith('types') || !manifestOf(name)) continue;
      listed.add(name);
      const licence = readdirSync(`node_modules/${name}`).find((entry) => /^licen[cs]e/i.test(entry));
      appendFileSync(
        file,
        `\n\n${name}\n${manifestOf(name).license}\n${readFileSync(`node_modules/${name}/${licence}`, 'utf8')}`,
      );
    }
  }
}

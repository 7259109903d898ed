// The least that any such tool must do: list every PHP file, read it, and search it once.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

let marked = 0;
const folders = ['.'];
for (const folder of folders) {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) folders.push(path);
    else if (path.endsWith('.php') && /TestedBy|links|@see/i.test(readFileSync(path, 'latin1'))) marked++;
  }
}
console.log(marked);

// The least that any such tool must do: list every PHP file, read it, and search it once.
import { readdirSync, readFileSync } from 'node:fs';

let marked = 0;
const folders = ['.'];
for (const folder of folders) {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    // Not path.join(), which would add to the floor and flatter every ratio.
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory() && entry.name !== '.git' && entry.name !== 'vendor') folders.push(path);
    else if (path.endsWith('.php') && /TestedBy|links|@see/i.test(readFileSync(path, 'latin1'))) marked++;
  }
}
console.log(marked);

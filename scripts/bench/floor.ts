// What any checker in Node has to do: read the text files below the given folders, and parse the JSON and the scripts.
import { readdirSync, readFileSync } from 'node:fs';
import { Script } from 'node:vm';

const pending = process.argv.slice(2);
for (let folder = pending.pop(); folder !== undefined; folder = pending.pop()) {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const file = `${folder}/${entry.name}`;
    if (entry.isDirectory()) pending.push(file);
    else if (file.endsWith('.mcfunction') || file.endsWith('.snbt')) readFileSync(file, 'utf8');
    else if (file.endsWith('.json') || file.endsWith('.mcmeta') || file.endsWith('.js')) {
      const text = readFileSync(file, 'utf8');
      try {
        // A script is compiled, and not run.
        if (file.endsWith('.js')) new Script(text);
        else JSON.parse(text);
      } catch {
        // A broken file has cost its time all the same.
      }
    }
  }
}

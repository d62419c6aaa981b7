// Usage: node vscode.mjs FILE.vsix [PART]... run.sh sets up what it needs. Each part gets a VS Code of its own; by default all run.
import process from 'node:process';
import { editing } from './vscode/editing.mjs';
import { previewing } from './vscode/previewing.mjs';
import { recovering } from './vscode/recovering.mjs';

const [vsix, ...chosen] = process.argv.slice(2);
const parts = { editing, previewing, recovering };
for (const name of chosen.length > 0 ? chosen : Object.keys(parts)) {
  await parts[name](vsix);
}

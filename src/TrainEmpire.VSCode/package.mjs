// Builds artifacts/train-empire.vsix: the client in one file, and the tool as its server.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync } from 'node:fs';
import { createVSIX } from '@vscode/vsce';
import { build } from 'esbuild';

rmSync('dist', { recursive: true, force: true });
mkdirSync('../../artifacts', { recursive: true });

await build({
  entryPoints: ['src/extension.ts'],
  outfile: 'dist/extension.js',
  bundle: true,
  minify: true,
  platform: 'node',
  target: 'node20',
  external: ['vscode'],
});
execFileSync('dotnet', ['publish', '../TrainEmpire.Cli', '--output', 'dist/server'], { stdio: 'inherit' });
await createVSIX({
  packagePath: '../../artifacts/train-empire.vsix',
  dependencies: false,
  allowMissingRepository: true,
  skipLicense: true,
});

// Builds artifacts/train-empire.vsix: the client and the preview in one script each, the tool as the server, and their licence notices.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createVSIX } from '@vscode/vsce';
import { build } from 'esbuild';
import { noticesOf } from './notices.mjs';

const tool = '../TrainEmpire.Cli';

rmSync('dist', { recursive: true, force: true });
mkdirSync('../../artifacts', { recursive: true });

const bundling = { bundle: true, minify: true, metafile: true };
const bundles = await Promise.all([
  build({ ...bundling, entryPoints: ['src/extension.ts'], outdir: 'dist', platform: 'node', target: 'node20', external: ['vscode'] }),
  build({ ...bundling, entryPoints: ['webview/main.ts'], outdir: 'dist/webview', target: 'chrome122' }),
]);
writeFileSync('dist/THIRD-PARTY-NOTICES.txt', noticesOf(bundles.map(bundle => bundle.metafile)));
execFileSync('dotnet', ['publish', tool, '--output', 'dist/server'], { stdio: 'inherit' });

// The version is that of the packages, from Directory.Build.props. The one in package.json is only a placeholder.
await createVSIX({
  version: execFileSync('dotnet', ['msbuild', tool, '-getProperty:Version'], { encoding: 'utf8' }).trim(),
  updatePackageJson: false,
  packagePath: '../../artifacts/train-empire.vsix',
  dependencies: false,
  allowMissingRepository: true,
  skipLicense: true,
});

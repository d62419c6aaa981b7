// Generates the licence notices of the npm packages that are bundled into the extension.
import { readFileSync, readdirSync } from 'node:fs';
import path from 'node:path';

const introduction = `The extension's scripts contain the npm packages below.
The notices for the libraries of its server are in server/THIRD-PARTY-NOTICES.txt.`;

/** @param {import('esbuild').Metafile[]} bundles */
export function noticesOf(bundles) {
  const files = bundles.flatMap(bundle => Object.keys(bundle.inputs));
  const folders = new Set(files.flatMap(file => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []));
  return `${[introduction, ...[...folders].sort().map(noticeOf)].join(`\n\n${'-'.repeat(80)}\n`)}\n`;
}

/** @param {string} folder */
function noticeOf(folder) {
  const read = name => readFileSync(path.join(folder, name), 'utf8').replaceAll('\r\n', '\n').trim();
  const { name, version, license } = JSON.parse(read('package.json'));
  const texts = readdirSync(folder).filter(file => /^(licen[cs]e|copying|notice|third.?party)/i.test(file)).sort().map(read);
  if (texts.length === 0) {
    throw new Error(`${name} has no licence file, so it cannot be shipped with its notice.`);
  }

  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}

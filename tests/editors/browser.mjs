// Chromium, driven by the Playwright that is among the extension's packages.
import { existsSync, mkdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import process from 'node:process';

export const repository = path.resolve(import.meta.dirname, '../..');
const screenshots = path.join(repository, 'artifacts/editors/screenshots');
const { chromium } = createRequire(path.join(repository, 'src/TrainEmpire.VSCode/package.json'))('playwright-core');

/** Starts a browser that can reach no host but this one. */
export function launchBrowser() {
  const executablePath = process.env.CHROMIUM ?? process.env.PATH.split(path.delimiter).map(folder => path.join(folder, 'chromium')).find(existsSync);
  if (!executablePath) {
    throw new Error('Put chromium on the PATH, or set CHROMIUM to its program.');
  }

  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'] });
}

export async function shoot(page, name) {
  mkdirSync(screenshots, { recursive: true });
  await page?.waitForTimeout(700);
  await page?.screenshot({ path: path.join(screenshots, `${name}.png`) });
}

// Runs VS Code, as code-server, with the extension installed and nothing else, and shows it in Chromium.
import { execFileSync, spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import path from 'node:path';
import process from 'node:process';
import { createInterface } from 'node:readline';

const { chromium } = createRequire(import.meta.url)('playwright-core');

const quiet = {
  'chat.disableAIFeatures': true,
  'editor.minimap.enabled': false,
  'editor.wordWrap': 'on',
  'extensions.autoCheckUpdates': false,
  'files.autoSave': 'off',
  'security.workspace.trust.banner': 'never',
  'security.workspace.trust.startupPrompt': 'never',
  'telemetry.telemetryLevel': 'off',
  'workbench.enableExperiments': false,
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.startupEditor': 'none',
};

/** Opens a folder of `files`, which is not trusted, and hands `drive` the page and the folder. */
export async function withCode({ vsix, files, env = {} }, drive) {
  const home = mkdtempSync(path.join(tmpdir(), 'trains-code-'));
  const folder = path.join(home, 'maps');
  write(path.join(home, 'data/User/settings.json'), JSON.stringify(quiet));
  for (const [name, text] of Object.entries(files(folder))) {
    write(path.join(folder, name), text);
  }

  const options = { env: { ...process.env, XDG_CONFIG_HOME: home, XDG_DATA_HOME: home, EXTENSIONS_GALLERY: '{}', ...env } };
  const common = ['--user-data-dir', path.join(home, 'data'), '--disable-telemetry', '--disable-update-check'];
  execFileSync('code-server', [...common, '--install-extension', path.resolve(vsix)], options);
  const server = spawn('code-server', [...common, '--auth', 'none', '--bind-addr', '127.0.0.1:0', '--disable-proxy'], {
    ...options,
    detached: true,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  let browser, page;
  try {
    const address = await addressOf(server);
    browser = await chromium.launch({
      executablePath: process.env.CHROMIUM,
      args: ['--disable-gpu', '--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
    });
    page = await browser.newPage({ viewport: { width: 1360, height: 720 } });
    page.setDefaultTimeout(60_000);
    await page.goto(`${address}?folder=${folder}`);
    await drive(page, folder);
  } catch (failure) {
    await shoot(page, 'failure');
    throw failure;
  } finally {
    await browser?.close();
    process.kill(-server.pid);
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }
}

export async function shoot(page, name) {
  await page?.waitForTimeout(700);
  await page?.screenshot({ path: path.join(process.env.SCREENSHOTS, `vscode-${name}.png`) });
}

function write(file, text) {
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
}

function addressOf(server) {
  return new Promise((resolve, reject) => {
    server.on('exit', status => reject(new Error(`code-server ended with status ${status}`)));
    createInterface(server.stdout).on('line', line => {
      const address = /listening on (http:\S+)/.exec(line)?.[1];
      if (address) {
        resolve(address);
      }
    });
  });
}

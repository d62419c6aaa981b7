// Runs VS Code, as code-server, with the extension installed and nothing else, and shows it in Chromium.
import { execFileSync, spawn } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import process from 'node:process';
import { createInterface } from 'node:readline';
import { launchBrowser, shoot } from './browser.mjs';

const quiet = {
  'chat.disableAIFeatures': true,
  'editor.minimap.enabled': false,
  'editor.wordWrap': 'on',
  'extensions.autoCheckUpdates': false,
  'files.autoSave': 'off',
  'remote.autoForwardPorts': false,
  'security.workspace.trust.banner': 'never',
  'security.workspace.trust.startupPrompt': 'never',
  'telemetry.telemetryLevel': 'off',
  'workbench.enableExperiments': false,
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.startupEditor': 'none',
};

/**
 * Opens a folder of `files`, which is not trusted, and hands `drive` the page, that folder and the one of the extensions.
 * Settings and extensions are temporary, so the user's own are left alone. Every path has a space in it.
 */
export async function withCode({ vsix, files, env = {} }, drive) {
  const home = mkdtempSync(path.join(tmpdir(), 'trains code '));
  const folder = path.join(home, 'my maps');
  write(path.join(home, 'data/User/settings.json'), JSON.stringify(quiet));
  for (const [name, text] of Object.entries(files(folder))) {
    write(path.join(folder, name), text);
  }

  // conda-forge's launcher splits its arguments at spaces, so it gets relative paths.
  copyFileSync(vsix, path.join(home, 'tested.vsix'));
  const options = { cwd: home, env: { ...process.env, XDG_CONFIG_HOME: home, XDG_DATA_HOME: home, EXTENSIONS_GALLERY: '{}', ...env } };
  const common = ['--user-data-dir', 'data', '--extensions-dir', 'extensions', '--disable-telemetry', '--disable-update-check'];
  execFileSync('code-server', [...common, '--install-extension', 'tested.vsix'], options);
  const server = spawn('code-server', [...common, '--auth', 'none', '--bind-addr', '127.0.0.1:0', '--disable-proxy'], {
    ...options,
    detached: true,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  let browser, page;
  try {
    const address = await addressOf(server);
    browser = await launchBrowser();
    page = await browser.newPage({ viewport: { width: 1360, height: 720 } });
    page.setDefaultTimeout(90_000);
    await page.goto(`${address}?folder=${encodeURIComponent(folder)}`);
    await drive(page, folder, path.join(home, 'extensions'));
  } catch (failure) {
    await shoot(page, 'vscode-failure');
    throw failure;
  } finally {
    await browser?.close();
    process.kill(-server.pid);
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }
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

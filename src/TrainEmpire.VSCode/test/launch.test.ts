import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { findServer } from '../src/launch';
import { thisMachine, type Machine } from '../src/machine';

const unset = { serverPath: '', dotnetPath: '' };
const extension = String.raw`C:\Users\A User\.vscode\extensions\train-empire`;
const installed = String.raw`C:\Program Files\dotnet\dotnet.exe`;

/** A machine with these programs. Each has what it prints when it fails, or nothing if it works. */
function machine(platform: NodeJS.Platform, env: Machine['env'], programs: Record<string, string>): Machine {
  return {
    platform,
    env,
    home: platform === 'win32' ? String.raw`C:\Users\A User` : '/Users/A User',
    isFile: path => path in programs,
    run: ({ command }) => (programs[command] ? Promise.reject(Object.assign(new Error(), { stderr: programs[command] })) : Promise.resolve()),
  };
}

test('Windows: dotnet.exe is found in a quoted folder of the PATH, and paths with spaces stay whole', async () => {
  const windows = machine('win32', { PATH: String.raw`C:\Windows;"C:\Program Files\dotnet\"` }, { [installed]: '' });

  assert.deepEqual(await findServer(unset, extension, windows), {
    command: installed,
    args: [String.raw`${extension}\dist\server\train-empire.dll`, 'lsp'],
    options: { cwd: extension },
  });
});

test('Windows: a dotnet that is too old gives way to the installed one', async () => {
  const programs = { 'D:\\old\\dotnet.exe': 'You must install or update .NET.', [installed]: '' };
  const windows = machine('win32', { PATH: 'D:\\old', ProgramFiles: 'C:\\Program Files' }, programs);

  assert.equal((await findServer(unset, extension, windows)).command, installed);
});

for (const dotnetPath of [installed, `"${installed}" `, installed.slice(0, -'.exe'.length), 'C:\\Program Files\\dotnet']) {
  test(`Windows: the setting may be ${dotnetPath}`, async () => {
    const windows = machine('win32', {}, { [installed]: '' });

    assert.equal((await findServer({ ...unset, dotnetPath }, extension, windows)).command, installed);
  });
}

for (const program of ['/usr/local/share/dotnet/dotnet', '/opt/homebrew/bin/dotnet', '/Users/A User/.dotnet/dotnet']) {
  test(`macOS: started from the Dock, it finds ${program}`, async () => {
    const mac = machine('darwin', { PATH: '/usr/bin:/bin' }, { [program]: '' });

    assert.equal((await findServer(unset, '/extension', mac)).command, program);
  });
}

test('the server of the setting runs without dotnet, and ~ is the home folder', async () => {
  const mac = machine('darwin', {}, { '/Users/A User/bin/train-empire': '' });

  const { command, args } = await findServer({ ...unset, serverPath: '~/bin/train-empire' }, '/extension', mac);

  assert.deepEqual([command, ...args], ['/Users/A User/bin/train-empire', 'lsp']);
});

test('a relative folder on the PATH is not searched', async () => {
  const linux = machine('linux', { PATH: '.:bin:' }, { dotnet: '', 'bin/dotnet': '' });

  await assert.rejects(findServer(unset, '/extension', linux), /'dotnet' was not found\. Install the \.NET 10 runtime/);
});

test('a failure gives the first line of its cause, and the cure', async () => {
  const windows = machine('win32', {}, { 'C:\\server.exe': 'No runtime here.\r\nMore.' });

  await assert.rejects(findServer({ ...unset, serverPath: 'C:\\server' }, extension, windows), {
    message: "'C:\\server.exe' failed: No runtime here. Correct the setting trainEmpire.serverPath, or clear it.",
  });
});

test('a real program runs from a folder with spaces and quotes in its name', { skip: process.platform === 'win32' }, async context => {
  const root = mkdtempSync(join(tmpdir(), 'trains-'));
  context.after(() => rmSync(root, { recursive: true }));
  const folder = join(root, `it's a "folder" & $HOME`);
  mkdirSync(folder);
  writeFileSync(join(folder, 'dotnet'), '#!/bin/sh\n[ -d "${1%/dist/*}" ]\n', { mode: 0o755 });

  assert.equal((await findServer({ ...unset, dotnetPath: folder }, folder, thisMachine)).command, join(folder, 'dotnet'));
});

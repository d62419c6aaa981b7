// What is installed, and what happens when a setting is wrong or the server stops.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import process from 'node:process';
import { shoot } from '../browser.mjs';
import { withCode } from '../code-server.mjs';
import { step, until, workbenchOf } from '../workbench.mjs';

const sound = '2,1,1\nA 0,0 B 7\nB 0,1 A 1\nA A-B\n';

// The folder tries each way to choose the server: by either setting, and by a program's name on a relative PATH.
const files = folder => ({
  'level.trains': sound.replace('B 7', 'Z 7'),
  dotnet: `#!/bin/sh\ntouch '${folder}/ran'\necho 'No runtime here.' >&2\nexit 1\n`,
  '.vscode/settings.json': JSON.stringify({
    'trainEmpire.serverPath': `${folder}/dotnet`,
    'trainEmpire.dotnetPath': `${folder}/dotnet`,
    'trainEmpire.searchLimit': 0,
  }),
});

export function recovering(vsix) {
  return withCode({ vsix, files, env: { PATH: `.:${process.env.PATH}` } }, async (page, folder, extensions) => {
    const { keyboard, lens, toast, preview, command, openFile } = workbenchOf(page);
    const extension = `${extensions}/${readdirSync(extensions).find(name => name.startsWith('train-empire'))}`;
    const configure = settings => writeFileSync(`${folder}/.vscode/settings.json`, JSON.stringify(settings));
    const git = (...args) => execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.invalid', ...args], { cwd: folder });
    git('init', '--quiet');
    git('add', 'level.trains');
    git('commit', '--quiet', '--message', 'A level with a mistake');
    writeFileSync(`${folder}/level.trains`, sound);

    await step('the extension has the version of the packages, and the licences of what it carries', () => {
      const read = file => readFileSync(`${extension}/${file}`, 'utf8');
      assert.equal(JSON.parse(read('package.json')).version, /<Version>(.*)</.exec(readFileSync('Directory.Build.props', 'utf8'))[1]);
      assert.match(read('dist/THIRD-PARTY-NOTICES.txt'), /vscode-languageclient [\d.]+ \(MIT\)\s+Copyright/);
      assert.match(read('dist/server/THIRD-PARTY-NOTICES.txt'), /StreamJsonRpc/);
    });

    await step('a search limit of 0 gets a message and the default', async () => {
      await page.getByRole('treeitem', { name: 'level.trains' }).dblclick();
      await toast('searchLimit').waitFor();
      await lens('Score 7').waitFor();
      await command('Notifications: Clear All Notifications');
    });

    await step('the folder chooses the server only once it is trusted, and the failure says what to do', async () => {
      assert.ok(!existsSync(`${folder}/ran`));
      // VS Code adds the command behind this button some time after it has started.
      const trust = page.getByRole('button', { name: /^Trust\b/ }).first();
      await until(async () => {
        await page.locator('[id="status.workspaceTrust"]').click();
        await page.waitForTimeout(2000);
        return trust.isVisible();
      });
      await trust.click();
      await toast(/cannot start.*No runtime here. Correct the setting trainEmpire.serverPath/).waitFor();
      assert.ok(existsSync(`${folder}/ran`));
      await shoot(page, 'vscode-cannot-start');
      await keyboard.press('Escape');
      await command('View: Close All Editors');
    });

    await step('a path that is no text gets a message and the default', async () => {
      configure({ 'trainEmpire.dotnetPath': 5 });
      await toast('trainEmpire.dotnetPath takes a path, not 5').waitFor();
      await openFile('level.trains');
      await lens('Score 7').waitFor();
      await command('Notifications: Clear All Notifications');
    });

    await step('the old side of a git diff gets no errors', async () => {
      await page.locator('.dirty-diff-glyph').waitFor({ state: 'attached' });
      await command('Git: Open Changes');
      await page.locator('.monaco-diff-editor .view-line', { hasText: /Z\s7/ }).first().waitFor();
      await page.waitForTimeout(3000);
      assert.match(await page.locator('[id="status.problems"]').getAttribute('aria-label'), /^(No Problems|Infos)/);
      await command('View: Close All Editors');
    });

    await step('a server that keeps stopping is offered a restart', async () => {
      // This server is the real one, but it first notes its process id, so that the test can end it.
      const real = `exec '${execFileSync('sh', ['-c', 'command -v dotnet']).toString().trim()}' '${extension}/dist/server/train-empire.dll' "$@"`;
      writeFileSync(`${folder}/server`, `#!/bin/sh\n[ "$2" = --help ] && exit 0\necho $$ > '${folder}/pid'\n${real}\n`, { mode: 0o755 });
      configure({ 'trainEmpire.serverPath': `${folder}/server` });
      await openFile('level.trains');
      await command('Train Empire: Open Preview to the Side');
      for (let stops = 0; stops < 5; stops++) {
        await until(() => existsSync(`${folder}/pid`));
        await page.waitForTimeout(1000);
        await preview.getByText('Score 7', { exact: true }).waitFor();
        const pid = Number(readFileSync(`${folder}/pid`, 'utf8'));
        rmSync(`${folder}/pid`);
        process.kill(pid, 'SIGKILL');
      }

      await preview.getByText('The server is not running.').waitFor();
      await shoot(page, 'vscode-stopped');
      await toast('has stopped').getByRole('button', { name: 'Restart Server' }).click();
      await preview.getByText('Score 7', { exact: true }).waitFor();
      await lens('Score 7').waitFor();
    });
  });
}

// Usage: node vscode.mjs FILE.vsix. run.sh sets up what it needs.
import assert from 'node:assert/strict';
import { Buffer } from 'node:buffer';
import { log } from 'node:console';
import { existsSync, readFileSync } from 'node:fs';
import process from 'node:process';
import { shoot, withCode } from './code-server.mjs';

const vsix = process.argv[2];
const levels = readFileSync('tests/editors/levels.trains', 'utf8');

// The folder tries each way to choose the server: by either setting, and by a program's name on a relative PATH.
const files = folder => ({
  'levels.trains': levels,
  dotnet: `#!/bin/sh\ntouch '${folder}/ran'\necho 'No runtime here.' >&2\nexit 1\n`,
  '.vscode/settings.json': JSON.stringify({ 'trainEmpire.serverPath': `${folder}/dotnet`, 'trainEmpire.dotnetPath': `${folder}/dotnet` }),
});

await withCode({ vsix, files, env: { PATH: `.:${process.env.PATH}` } }, async (page, folder) => {
  const { keyboard } = page;
  const lens = text => page.locator('.codelens-decoration', { hasText: text });
  const line = text => page.locator('.editor-instance .view-line', { hasText: text });
  const squiggle = page.locator('.squiggly-error');
  const preview = page.frameLocator('iframe.webview').frameLocator('#active-frame');

  await step('the scores stand above the scenarios', async () => {
    await page.getByRole('treeitem', { name: 'levels.trains' }).dblclick();
    await lens('Score 65 · Scenarios.Score.Levels.Junction').waitFor();
    await keyboard.press('Control+B');
  });

  await step('a click on a score opens its picture', async () => {
    await lens('Junction').locator('a').click();
    await pictureShows('Levels.Junction. Score 65');
  });

  await step('a mistake gets a squiggle', async () => {
    await select(19, 23, 1);
    await keyboard.type('d');
    await keyboard.press('Escape');
    await squiggle.waitFor({ state: 'attached' });
    await preview.getByText("no station 'Pord'").waitFor();
    await keyboard.press('Control+.');
    await page.locator('.action-widget', { hasText: "Change to 'Port'" }).waitFor();
    await shoot(page, 'mistake');
  });

  await step('its fix mends it', async () => {
    await keyboard.press('Enter');
    await squiggle.waitFor({ state: 'detached' });
    await lens('Score 65').waitFor();
  });

  await step('the score and the picture follow an edit', async () => {
    await select(14, 23, 1);
    await keyboard.type('9');
    await lens('Score 105').waitFor();
    await pictureShows('Score 105');
    await select(13, 1, 0);
    await command('Show or Focus Hover');
    await page.locator('.monaco-hover', { hasText: 'from train 1' }).waitFor();
    await shoot(page, 'plan');
    await keyboard.press('Escape');
  });

  await step('the picture follows the cursor, and a mistake elsewhere does not spoil it', async () => {
    await select(7, 12, 4);
    await keyboard.type('Fram');
    await keyboard.press('Escape');
    await select(13, 1, 0);
    await pictureShows('Levels.Junction. Score 105');
    await squiggle.hover({ force: true });
    await page.locator('.monaco-hover', { hasText: "did you mean 'Farm'" }).waitFor();
    await shoot(page, 'overview');
    await select(7, 12, 4);
    await keyboard.type('Fa');
    await page.locator('.suggest-widget', { hasText: 'Farm' }).waitFor();
    await keyboard.press('Tab');
    await pictureShows('Levels.FirstSteps. Score 20');
  });

  await step('a station is renamed to markup, which stays text, and the columns are lined up again', async () => {
    await keyboard.press('F2');
    await page.locator('.rename-box input').fill('<script>x</script>');
    await keyboard.press('Enter');
    await pictureShows('&lt;script&gt;x&lt;/script&gt;');
    await command('Format Document');
    await line(/^Mill\s{15}3,0/).waitFor();
    await select(9, 6, 0);
    await keyboard.type('<b>');
    await preview.getByText("no station '<b><script>x</script>'").waitFor();
    await shoot(page, 'markup');
    await command('File: Revert File');
    await lens('Score 65').waitFor();
    await line('[Junction]').click();
  });

  await step('the snippet is a scenario with a score', async () => {
    await keyboard.press('Control+End');
    await keyboard.type('\nscen');
    await page.locator('.suggest-widget', { hasText: 'scenario' }).waitFor();
    await keyboard.press('Tab');
    await keyboard.type('Extra');
    await lens(/Score \d+ · Scenarios.Score.Levels.Extra/).waitFor();
    await keyboard.press('Escape');
    await shoot(page, 'snippet');
  });

  await step('the folder chooses the server only once it is trusted, and the failure says what to do', async () => {
    assert.ok(!existsSync(`${folder}/ran`));
    await command('Workspaces: Manage Workspace Trust');
    await page.getByRole('button', { name: /^Trust\b/ }).first().click();
    await page.locator('.notification-toast', { hasText: /cannot start.*No runtime here. Correct the setting trainEmpire.serverPath/ }).waitFor();
    assert.ok(existsSync(`${folder}/ran`));
    await shoot(page, 'cannot-start');
  });

  async function command(title) {
    await keyboard.press('F1');
    await keyboard.type(title);
    await page.locator('.quick-input-list .monaco-list-row.focused', { hasText: title }).waitFor();
    await keyboard.press('Enter');
  }

  async function select(row, column, length) {
    await keyboard.press('Control+G');
    await keyboard.type(`${row}:${column}`);
    await page.locator('.quick-input-list', { hasText: `line ${row}` }).waitFor();
    await keyboard.press('Enter');
    for (let selected = 0; selected < length; selected++) {
      await keyboard.press('Shift+ArrowRight');
    }
  }

  async function pictureShows(text) {
    for (let tries = 0; tries < 300; tries++) {
      const source = await preview.locator('body > img:only-child').getAttribute('src');
      if (Buffer.from(source.split(',')[1], 'base64').toString().includes(text)) {
        return;
      }

      await page.waitForTimeout(100);
    }

    assert.fail(`The picture does not show '${text}'.`);
  }
});

async function step(claim, drive) {
  await drive();
  log(`VS Code: ${claim}`);
}

// The preview: reading it, stepping through it, and what becomes of it when the window or the file changes.
import assert from 'node:assert/strict';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { shoot } from '../browser.mjs';
import { withCode } from '../code-server.mjs';
import { boxesOf, lowestContrast, smallestText, spanOf, stationsOfTrains } from '../measure.mjs';
import { step, until, workbenchOf } from '../workbench.mjs';

const rail = readFileSync('tests/corpus/rail-20.trains', 'utf8').split('\n').slice(1, 26).join('\n');
const broken = '[Sound]\n2,1,1\nA 0,0 B 7\nB 0,1 A 1\nA A-B\n\n[Broken]\n2,1,1\nA 0,0 Z 1\nB 0,1 A 1\nA A-B\n';

// Thirty-two stations on a grid, with eight routes that each cover all of it, are far too many to prove.
const grid = Array.from({ length: 32 }, (_, n) => `S${n} ${n % 6},${Math.floor(n / 6)} S${(n * 13 + 7) % 32} ${((n * 37) % 90) + 10}`);
const tour = route => `S${route * 4} ${Array.from({ length: 32 }, (_, n) => `S${(n * (2 * route + 1)) % 32}`).join('-')}`;
const hard = ['32,8,20', ...grid, ...Array.from({ length: 8 }, (_, route) => tour(route))].join('\n');

const files = () => ({
  'rail.trains': rail,
  'hard.trains': hard,
  'gone.trains': broken,
  '.vscode/settings.json': JSON.stringify({ 'trainEmpire.searchLimit': 1e15 }),
});

export function previewing(vsix) {
  return withCode({ vsix, files }, async (page, folder) => {
    const { keyboard, lens, line, squiggle, preview, command, select, openFile, chooseTheme } = workbenchOf(page);
    const tabs = async () => Promise.all((await page.locator('.tabs-container').all()).map(group => group.locator('.tab').allInnerTexts()));
    let zoomed;

    await step('the preview opens beside the text, and stays there when it is opened again', async () => {
      await page.setViewportSize({ width: 1048, height: 720 });
      await page.getByRole('treeitem', { name: 'rail.trains' }).dblclick();
      await lens('Score 414').waitFor();
      await keyboard.press('Control+B');
      await command('Train Empire: Open Preview to the Side');
      await preview.getByText('Score 414').waitFor();
      await lens('Score 414').locator('a').click();
      await page.waitForTimeout(1000);
      assert.deepEqual(await tabs(), [['rail.trains'], ['Preview Rail']]);
    });

    await step('a map of twenty stations can be read in a pane of 500 px', async () => {
      assert.ok((await boxesOf(preview, '.map'))[0].width <= 500);
      assert.ok((await smallestText(preview)) >= 11);
      assert.equal(await preview.locator('.card').count(), 20);
      await shoot(page, 'vscode-rail');
    });

    await step('a click on a station goes to its line', async () => {
      await preview.getByRole('button', { name: 'T11', exact: true }).click();
      await page.getByText('Ln 13, Col 1').waitFor();
      assert.deepEqual(await tabs(), [['rail.trains'], ['Preview Rail']]);
    });

    await step('the arrow keys step through the plan', async () => {
      const start = await stationsOfTrains(preview);
      await preview.locator('h1').click();
      await keyboard.press('ArrowRight');
      await preview.getByText(/Move 1 of/).waitFor();
      assert.notDeepEqual(await stationsOfTrains(preview), start);
    });

    await step('the zoom and the step survive an edit, by way of an error', async () => {
      await preview.getByRole('button', { name: 'Zoom in' }).click();
      zoomed = await spanOf(preview);
      await line('T19 759').click();
      await select(21, 17, 3);
      await keyboard.press('Delete');
      await preview.locator('.note', { hasText: 'Line 21' }).waitFor();
      await keyboard.type('101');
      await keyboard.press('Control+S');
      await preview.locator('.station[title*="worth 101"]').waitFor({ state: 'attached' });
      await preview.getByText(/Move 1 of/).waitFor();
      assert.ok(Math.abs((await spanOf(preview)) - zoomed) < 20);
    });

    await step('the preview comes back after a reload, as it was', async () => {
      await preview.locator('h1').click();
      await page.waitForTimeout(1000);
      await Promise.all([page.waitForEvent('load'), command('Developer: Reload Window')]);
      await preview.getByText(/Move 1 of/).waitFor();
      assert.ok(Math.abs((await spanOf(preview)) - zoomed) < 20);
      await preview.getByRole('button', { name: 'Fit' }).click();
      await preview.getByRole('button', { name: 'End', exact: true }).click();
      await line('T19 759').click();
    });

    for (const [theme, kind] of [
      ['Dark Modern', 'dark'],
      ['Dark High Contrast', 'high-contrast'],
      ['Light High Contrast', 'high-contrast-light'],
      ['Light Modern', 'light'],
    ]) {
      await step(`text stands out in the theme ${theme}`, async () => {
        await chooseTheme(theme);
        await preview.locator(`body[data-vscode-theme-kind=vscode-${kind}]`).waitFor({ state: 'attached' });
        await shoot(page, `vscode-${kind}`);
        assert.ok((await lowestContrast(preview)) >= 4.5);
      });
    }

    await step('a deleted file loses its score and its errors, and gets them back with the file', async () => {
      await openFile('gone.trains');
      await preview.getByText('Score 7', { exact: true }).waitFor();
      await squiggle.waitFor({ state: 'attached' });
      rmSync(`${folder}/gone.trains`);
      await preview.getByText('gone.trains has been deleted.').waitFor();
      await squiggle.waitFor({ state: 'detached' });
      await lens('Score 7').waitFor({ state: 'detached' });
      assert.equal(await preview.locator('main').innerText(), 'gone.trains has been deleted.');
      await shoot(page, 'vscode-deleted');
      writeFileSync(`${folder}/gone.trains`, broken);
      await preview.getByText('Score 7', { exact: true }).waitFor();
      await squiggle.waitFor({ state: 'attached' });
    });

    await step('while a search runs, the preview says so', async () => {
      await openFile('hard.trains');
      await preview.locator('header', { hasText: 'HardSearching…' }).waitFor();
      assert.doesNotMatch(await preview.locator('main').innerText(), /0 moves|Score/);
      await shoot(page, 'vscode-searching');
    });

    await step('with the last file closed, the preview is empty', async () => {
      await command('View: Close All Editors in Group');
      await until(async () => (await preview.locator('main').innerText()) === 'Open a .trains file to see its map.');
    });
  });
}

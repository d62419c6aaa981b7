// Writing and mending scenarios.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { shoot } from '../browser.mjs';
import { withCode } from '../code-server.mjs';
import { step, until, workbenchOf } from '../workbench.mjs';

const files = () => ({ 'levels.trains': readFileSync('tests/editors/levels.trains', 'utf8'), 'new.trains': '' });

export function editing(vsix) {
  return withCode({ vsix, files }, async page => {
    const { keyboard, lens, line, toast, squiggle, preview, command, select, openFile } = workbenchOf(page);
    const shows = (name, score) => preview.locator('header', { hasText: `${name}Score ${score}` }).waitFor();
    const suggestion = text => page.locator('.suggest-widget.visible', { hasText: text });

    await step('the scores stand above the scenarios, and a click on one opens its map', async () => {
      await page.getByRole('treeitem', { name: 'levels.trains' }).dblclick();
      await lens('Score 65 · Scenarios.Score.Levels.Junction').waitFor();
      await keyboard.press('Control+B');
      await lens('Junction').locator('a').click();
      await shows('Levels.Junction', 65);
    });

    await step('a mistake gets a squiggle, and the last map stays under it without its score', async () => {
      await select(19, 23, 1);
      await keyboard.type('d');
      await keyboard.press('Escape');
      await squiggle.waitFor({ state: 'attached' });
      await preview.getByText("no station 'Pord'").waitFor();
      assert.ok(await preview.getByRole('button', { name: 'Mine' }).isVisible());
      assert.ok(await preview.locator('.status').isHidden());

      // VS Code drops the request for fixes if new diagnostics arrive meanwhile.
      await until(async () => {
        await keyboard.press('Control+.');
        await page.waitForTimeout(2000);
        return page.locator('.action-widget', { hasText: "Change to 'Port'" }).isVisible();
      });
      await shoot(page, 'vscode-mistake');
    });

    await step('its fix mends it', async () => {
      await keyboard.press('Enter');
      await squiggle.waitFor({ state: 'detached' });
      await lens('Score 65').waitFor();
    });

    await step('the score and the map follow an edit', async () => {
      await select(14, 23, 1);
      await keyboard.type('9');
      await lens('Score 105').waitFor();
      await shows('Levels.Junction', 105);
      await select(13, 1, 0);
      await command('Show or Focus Hover');
      await page.locator('.monaco-hover', { hasText: 'from train 1' }).waitFor();
      await keyboard.press('Escape');
    });

    await step('the map follows the cursor, into the comment above a scenario too, and a mistake elsewhere does not spoil it', async () => {
      await select(7, 12, 4);
      await keyboard.type('Fram');
      await keyboard.press('Escape');
      await preview.getByText("no station 'Fram'").waitFor();
      await select(11, 1, 0);
      await shows('Levels.Junction', 105);
      await preview.getByRole('listitem').filter({ hasText: 'from train 1' }).click();
      await squiggle.hover({ force: true });
      await page.locator('.monaco-hover', { hasText: "did you mean 'Farm'" }).waitFor();
      await shoot(page, 'vscode-overview');
      await line('[Junction]').click();
    });

    await step('formatting says that it skips the scenario with the mistake, and completion mends it', async () => {
      await command('Format Document');
      await toast('Format skipped').waitFor();
      await command('Notifications: Clear All Notifications');
      await select(7, 12, 4);
      await keyboard.type('Fa');
      await suggestion('Farm').waitFor();
      await keyboard.press('Tab');
      await shows('Levels.FirstSteps', 20);
    });

    await step('a station is renamed to markup, which stays text, and the columns are lined up again', async () => {
      await keyboard.press('F2');
      await page.locator('.rename-box input').fill('<script>x</script>');
      await keyboard.press('Enter');
      await preview.getByRole('button', { name: '<script>x</script>' }).waitFor();
      await command('Format Document');
      await line(/^Mill\s{15}3,0/).waitFor();
      await select(9, 6, 0);
      await keyboard.type('<b>');
      await preview.getByText("no station '<b><script>x</script>'").waitFor();
      await shoot(page, 'vscode-markup');
      await command('File: Revert File');
      await lens('Score 65').waitFor();
    });

    await step('Enter after a title starts a new line, and takes no snippet', async () => {
      await openFile('new.trains');
      for (const title of ['Two days at sea', 'My first scenario']) {
        await keyboard.press('Control+A');
        await keyboard.type(title, { delay: 60 });
        await page.waitForTimeout(1000);
        await keyboard.press('Enter');
        await page.getByText('Ln 2, Col 1').waitFor();
        await line(new RegExp(`^${title.replaceAll(' ', '\\s')}$`)).waitFor();
      }
    });

    await step('the snippet is a scenario with a score and no squiggle, and Tab goes through it', async () => {
      // VS Code does not ask again for the letters that are typed while it waits for an empty answer.
      await keyboard.type('scen', { delay: 700 });
      await suggestion('scenario').waitFor();
      await keyboard.press('Tab');
      await lens(/Score \d+/).waitFor();
      assert.equal(await page.locator('[class*=squiggly-]').count(), 0);
      for (const field of ['Extra', '20', 'S', 'Sea', 'Se']) {
        await keyboard.type(field, { delay: 60 });
        await page.waitForTimeout(700);
        await keyboard.press('Tab');
      }

      await line(/^S\s+Se-S-Sea\b/).waitFor();
      await lens(/Score \d+ · Scenarios.Score.New.Extra/).waitFor();
      await shoot(page, 'vscode-snippet');
    });
  });
}

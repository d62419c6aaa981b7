// What a user does in VS Code, and the parts of its window that the tests look at.
import assert from 'node:assert/strict';
import { log } from 'node:console';
import { setTimeout as sleep } from 'node:timers/promises';

export function workbenchOf(page) {
  const { keyboard } = page;
  return {
    keyboard,
    lens: text => page.locator('.codelens-decoration', { hasText: text }),
    line: text => page.locator('.editor-instance .view-line', { hasText: text }),
    toast: text => page.locator('.notification-toast', { hasText: text }),
    squiggle: page.locator('.squiggly-error'),
    preview: page.frameLocator('iframe.webview').frameLocator('#active-frame'),
    command,
    select,

    async openFile(name) {
      await keyboard.press('Control+P');
      await keyboard.type(name);
      await page.locator('.quick-input-list .monaco-list-row.focused', { hasText: name }).waitFor();
      await keyboard.press('Enter');
      await page.locator(`.monaco-editor.focused[data-uri$="/${name}"]`).waitFor();
    },

    async chooseTheme(name) {
      await keyboard.press('Control+K');
      await keyboard.press('Control+T');
      await page.getByPlaceholder(/Select Color Theme/).waitFor();
      await keyboard.type(name);
      await page.locator('.quick-input-list .monaco-list-row.focused', { hasText: name }).waitFor();
      await keyboard.press('Enter');
    },
  };

  async function command(title) {
    await keyboard.press('F1');
    await page.locator('.quick-input-box input').fill(`>${title}`);
    await page.locator('.quick-input-list .monaco-list-row', { hasText: title }).first().click();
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
}

export async function step(claim, drive) {
  await drive();
  log(`VS Code: ${claim}`);
}

/** Waits for something that no locator can express. */
export async function until(condition) {
  for (let tries = 0; !(await condition()); tries++) {
    assert.ok(tries < 600, `It never came true that ${condition}`);
    await sleep(100);
  }
}

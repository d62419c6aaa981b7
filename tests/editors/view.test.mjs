// Opens the pages that `draw` writes in a real browser. It runs the tool of the last `dotnet build`, or the one in $TESTED_TOOL.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import process from 'node:process';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { launchBrowser, repository, shoot } from './browser.mjs';
import { boxesOf, lowestContrast, smallestText, spanOf, stationsOfTrains } from './measure.mjs';

const tool = process.env.TESTED_TOOL ?? path.join(repository, 'src/TrainEmpire.Cli/bin/Debug/net10.0/train-empire');
const folder = mkdtempSync(path.join(tmpdir(), 'trains view '));
const browser = await launchBrowser();
after(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

const read = file => readFileSync(path.join(repository, 'tests', file), 'utf8');
const quickly = ['--scenario', '1', '--search-limit', '2000000', '--allow-unproven'];
const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index));

// Each move needs the one before, so no other order of these moves is a plan.
const relay = `[Relay]
4,2,8
Mine 0,0 Port 50
Yard 4,3 Mine 10
Town 4,6 Mine 15
Port 7,6 Mine 20
Mine Mine-Yard
Yard Yard-Town-Port`;

const maps = {
  relay: draw('relay', relay),
  'rush-hour': draw('rush-hour', read('editors/levels.trains'), '--scenario', 'RushHour'),
  'rail-20': draw('rail-20', read('corpus/rail-20.trains'), ...quickly),
  'rail-32': draw('rail-32', read('corpus/rail-32.trains'), ...quickly),
  'large-24': draw('large-24', read('corpus/large-24.trains'), ...quickly),
  'in-line': draw('in-line', ['4,2,9', ...lines(4, n => `S${n} ${n},0 S${3 - n} 5`), 'S0 S0-S1-S2-S3-S0-S2', 'S3 S3-S1 S0-S3'].join('\n')),
  'one-spot': draw('one-spot', ['32,8,1', ...lines(32, n => `S${n} 5,5 S0 1`), ...lines(8, n => `S0 S0-S${n + 1}`)].join('\n'), '--no-plan'),
  'far-apart': draw('far-apart', '3,1,5\nA -1000000000,0 B 1\nB 1000000000,7 C 2\nC 999999999,7 A 3\nB A-B-C'),
  'one-station': draw('one-station', '1,0,0\nA 0,0 A 1'),
};

for (const [name, address] of Object.entries(maps)) {
  test(`${name}: in a pane of 500 px, text has 11 px, all stations are in sight, and no label covers another`, async context => {
    const page = await open(context, address);
    const [map] = await boxesOf(page, '.map');
    const [stations, labels] = [await boxesOf(page, '.station'), await boxesOf(page, '.card')];
    await shoot(page, `view-${name}`);

    assert.ok((await smallestText(page)) >= 11);
    assert.ok(map.width === 500 && map.height > 350);
    assert.ok([...stations, ...labels].every(box => box.left >= map.left && box.right <= map.right && box.top >= map.top && box.bottom <= map.bottom));
    assert.ok(labels.length >= Math.min(stations.length, 16));
    assert.ok(labels.every(one => labels.every(other => one === other || !overlap(one, other))));
  });
}

test('on a crowded map, zooming in shows the wagons in full, and text keeps its size', async context => {
  const page = await open(context, maps['rail-20']);
  const size = await smallestText(page);
  assert.equal(await page.locator('.card').count(), 20);
  assert.ok((await page.locator('.card.full').count()) < 20);

  const station = page.getByRole('button', { name: 'T4', exact: true });
  const before = await station.boundingBox();
  await station.hover();
  await page.mouse.wheel(0, -720);
  await page.locator('.card.full', { hasText: /^T4\s*→\s*T12\s*19/ }).waitFor();
  await shoot(page, 'view-zoomed');

  const { x, y } = await station.boundingBox();
  assert.ok(Math.hypot(x - before.x, y - before.y) < 10);
  assert.equal(await smallestText(page), size);
});

test('the map is zoomed by button and by key, dragged, and fitted again', async context => {
  const page = await open(context, maps.relay);
  const fitted = await boxesOf(page, '.station');
  const span = await spanOf(page);

  await page.getByRole('button', { name: 'Zoom in' }).click();
  await page.keyboard.press('+');
  assert.ok(Math.abs((await spanOf(page)) - span * 1.6 * 1.6) < 4);

  const [before] = await boxesOf(page, '.station');
  await page.mouse.move(100, 100);
  await page.mouse.down();
  await page.mouse.move(160, 130, { steps: 3 });
  await page.mouse.up();
  const [dragged] = await boxesOf(page, '.station');
  assert.deepEqual([dragged.x - before.x, dragged.y - before.y], [60, 30]);

  await page.getByRole('button', { name: 'Fit' }).click();
  assert.deepEqual(await boxesOf(page, '.station'), fitted);
});

test('two fingers zoom the map', async context => {
  const page = await open(context, maps.relay, { hasTouch: true });
  const span = await spanOf(page);
  const input = await page.context().newCDPSession(page);
  const touch = (type, ...xs) => input.send('Input.dispatchTouchEvent', { type, touchPoints: xs.map((x, id) => ({ x, y: 80, id })) });

  await touch('touchStart', 100, 200);
  await touch('touchMove', 50, 250);
  await touch('touchEnd');

  assert.ok(Math.abs((await spanOf(page)) - span * 2) < 4);
});

test('a plan is stepped through by key, by button and by its list', async context => {
  const page = await open(context, maps.relay);
  const position = async () => ({
    trains: await stationsOfTrains(page),
    wagon: await page.locator('.card', { hasText: '50' }).locator('> .name').textContent(),
    fuel: await page.locator('.fuel').allTextContents(),
    score: await page.locator('.so-far strong').textContent(),
  });
  const start = { trains: ['Mine', 'Yard'], wagon: 'Mine', fuel: ['8', '8'], score: '0' };
  const handedOver = { trains: ['Yard', 'Town'], wagon: 'Town', fuel: ['3', '5'], score: '0' };
  assert.deepEqual(await position(), start);

  await page.keyboard.press('ArrowRight');
  await page.getByRole('button', { name: 'Next move' }).click();
  assert.deepEqual(await position(), handedOver);
  assert.match(await page.locator('[aria-current=step]').textContent(), /Yard→TownMinefrom train 1/);
  await shoot(page, 'view-step');

  await page.getByRole('listitem').last().click();
  assert.deepEqual(await position(), { trains: ['Yard', 'Port'], wagon: 'Port', fuel: ['3', '2'], score: '50' });

  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('ArrowLeft');
  assert.deepEqual(await position(), handedOver);

  await page.keyboard.press('Home');
  assert.deepEqual(await position(), start);
});

test('a plan plays to its end, and can be paused', async context => {
  const page = await open(context, maps.relay);
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);

  await page.keyboard.press('Space');
  await page.getByRole('button', { name: 'Pause' }).click();
  await page.clock.runFor(10_000);
  assert.equal(await page.locator('.counter').textContent(), 'Move 1 of 3');

  await page.getByRole('button', { name: 'Play' }).click();
  await page.clock.runFor(10_000);
  assert.equal(await page.locator('.counter').textContent(), 'Move 3 of 3');
  assert.ok(await page.getByRole('button', { name: 'Play' }).isVisible());
});

test('a long plan ends with its score, in a wide window too', async context => {
  const page = await open(context, maps['rail-20'], { viewport: { width: 1280, height: 720 } });

  await page.keyboard.press('End');
  await shoot(page, 'view-wide');

  const [[list], [row]] = [await boxesOf(page, '.list'), await boxesOf(page, '[aria-current=step]')];
  assert.equal(await page.locator('.so-far strong').textContent(), /\d[\d,]*\d/.exec(await page.locator('.status').textContent())[0]);
  assert.ok(row.top >= list.top && row.bottom <= list.bottom + 1);
});

for (const [theme, options] of Object.entries({
  light: { colorScheme: 'light' },
  dark: { colorScheme: 'dark' },
  'high-contrast': { colorScheme: 'dark', forcedColors: 'active' },
})) {
  test(`text stands out in the ${theme} theme`, async context => {
    const page = await open(context, maps['rail-32'], options);
    await page.keyboard.press('End');
    await shoot(page, `view-${theme}`);

    assert.ok((await lowestContrast(page)) >= 4.5);
  });
}

test('with no plan, the page has the wagons and no score', async context => {
  const page = await open(context, draw('no-plan', relay, '--no-plan'));
  await shoot(page, 'view-no-plan');

  assert.doesNotMatch(await page.locator('main').innerText(), /score|move|search/i);
  assert.equal(await page.getByRole('listitem').count(), 4);
});

test('names and descriptions stay text, and the page runs no other script', async context => {
  const names = ['</script><img/src=x/onerror=alert(1)>', '&amp"\'`${x}', 'שלום', '__proto__'];
  const stations = names.map((name, index) => `${name} ${index},${index % 2} ${names.at(index - 1)} 1`);
  const page = await open(context, draw('markup', ['## <!--<script><b>', '4,1,9', ...stations, `${names[0]} ${names.join('-')}`].join('\n')));
  await page.keyboard.press('End');
  await shoot(page, 'view-markup');

  assert.deepEqual(await page.locator('.station').evaluateAll(all => all.map(station => station.ariaLabel)), names);
  assert.equal(await page.locator('.summary').textContent(), '<!--<script><b>');
  assert.equal(await page.locator('img, b').count(), 0);
  page.removeAllListeners('console');
  await assert.rejects(page.addScriptTag({ content: 'document.title = "ran"' }), /Content Security Policy/);
});

/** Draws a scenario, and gives the address of its page. */
function draw(name, input, ...options) {
  const file = path.join(folder, `${name}.html`);
  const { status, stderr, error } = spawnSync(tool, ['draw', '-', '-o', file, ...options], { input, encoding: 'utf8' });
  assert.equal(status, 0, error?.message ?? stderr);
  return pathToFileURL(file).href;
}

/** Opens a page. The test fails if the page reports an error, or asks for any other file. */
async function open(context, address, options = {}) {
  const page = await browser.newPage({ viewport: { width: 500, height: 640 }, ...options });
  const faults = [];
  page.on('pageerror', error => faults.push(error.stack));
  page.on('console', message => faults.push(message.text()));
  page.on('request', request => request.url() !== address && faults.push(request.url()));
  context.after(async () => {
    await page.close();
    assert.deepEqual(faults, []);
  });
  await page.goto(address);
  await page.locator('.card').first().waitFor();
  return page;
}

function overlap(one, other) {
  return one.left < other.right && other.left < one.right && one.top < other.bottom && other.top < one.bottom;
}

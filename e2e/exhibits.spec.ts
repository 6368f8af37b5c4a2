import { parse } from '../dist/lib/index.js';
import { EXHIBITS, button, expect, flag, test } from './helpers.ts';

const card = (page) => page.getByRole('region', { name: 'Exhibit' });
const promptsOf = (exhibit) => parse(JSON.stringify(exhibit))[0].steps.filter(({ prompt }) => prompt);
const controlKey = (key) => String.fromCharCode(key.charCodeAt(0) ^ 0x40).toLowerCase();

async function press(page, key) {
  const named = { '\r': 'Enter', '\x7f': 'Delete', '\t': 'Tab' }[key];
  await page.keyboard.press(named ?? (key < ' ' ? `Control+${controlKey(key)}` : key));
}

async function tap(page, key) {
  const cap = (name) => button(page.getByRole('group', { name: 'On-screen keyboard' }), name);
  const named = { '\r': 'Return', '\n': 'Line feed', '\x7f': 'DEL', '\t': 'Tab', ' ': 'Space' }[key];
  if (!named && key < ' ') await cap('Ctrl').tap();
  else if (/[A-Z!@#$%^&*()_+{}:"~<>?|]/.test(key)) await cap('Shift').tap();
  await cap(named ?? (key < ' ' ? controlKey(key) : key)).tap();
}

async function visit(page, exhibit, byTouch) {
  const use = (control) => (byTouch ? control.tap() : control.click());
  await expect(card(page).getByRole('heading')).toHaveText(exhibit.exhibit.question);
  for (const step of promptsOf(exhibit)) {
    await expect(card(page).locator('.prompt')).toHaveText(step.prompt);
    for (const key of step.type ?? '') await (byTouch ? tap : press)(page, key);
    if (step.button) await use(button(card(page), step.button));
    for (const name of (!step.button && step.flags?.match(/\w+/g)) || []) {
      const field = card(page).getByRole('combobox').filter({ hasText: name });
      await ((await field.count()) ? field.selectOption(name) : use(flag(card(page), name)));
    }
    if (step.caption) await expect(card(page).locator('.caption')).toHaveText(step.caption);
  }
  await expect(card(page)).toContainText('The machine is still live');
}

for (const exhibit of EXHIBITS) {
  test(`${exhibit.id} plays through by real keys`, async ({ page, ttylab }) => {
    await ttylab.open(`?exhibit=${exhibit.id}`);
    await page.getByLabel('Speed of time').selectOption('10');
    await visit(page, exhibit, false);
  });
}

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 844 } });

  test('the tour plays through by touch alone', async ({ page, ttylab }) => {
    const tour = EXHIBITS.filter(({ exhibit }) => exhibit.tour).sort((a, b) => a.exhibit.order - b.exhibit.order);
    expect(tour).toHaveLength(5);
    await ttylab.open();
    await button(page, 'Take the tour').tap();
    for (const exhibit of tour) {
      await visit(page, exhibit, true);
      await button(card(page), /Next stop|More exhibits/).tap();
    }
    await expect(page.getByRole('dialog')).toContainText('Glossary');
  });
});

test('"Show me" does the step', async ({ page, ttylab }) => {
  await ttylab.open('?exhibit=staircase');
  for (const step of promptsOf(EXHIBITS.find(({ id }) => id === 'staircase'))) {
    await expect(card(page).locator('.prompt')).toHaveText(step.prompt);
    await button(card(page), step.button ?? 'Show me').click();
  }
  await expect(card(page)).toContainText('The machine is still live');
});

test('a kiosk forgets its visitor, plays by itself, and yields to the next', async ({ page, ttylab }) => {
  await page.clock.install();
  await ttylab.open('?kiosk');
  await page.keyboard.type('my secret');
  await expect(ttylab).toShow('my secret');
  await expect(page.locator('a[href], input[type=file]').or(button(page, 'Share'))).toHaveCount(0);
  await page.clock.fastForward(91_000);
  await expect(page.locator('.attract')).toBeVisible();
  await expect(card(page).locator('.caption')).toBeVisible();
  await page.keyboard.press('x');
  await expect(page.locator('.attract')).toBeHidden();
  await expect(card(page)).toContainText('Tour · 1 of 5');
  await page.getByLabel('Timeline').fill('0');
  await expect(page.locator('body')).not.toContainText('secret');
  await page.keyboard.type('more');
  await page.reload();
  await expect(ttylab).toShow(/\$$/);
  expect(await page.evaluate(() => sessionStorage.length + localStorage.length)).toBe(0);
});

test.describe('with its service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  test('the site works offline after one load, and asks no third party', async ({ page, context, ttylab }) => {
    const origins = new Set();
    context.on('request', (request) => origins.add(new URL(request.url()).origin));
    await ttylab.open();
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await context.setOffline(true);
    await ttylab.open('?kiosk&system=utek');
    await expect(ttylab).toShow('Welcome to UTek');
    expect([...origins]).toEqual([new URL(process.env.SITE).origin]);
  });
});

test('a caption waits for the real thing, and "Show me" copes with whatever came before', async ({ page, ttylab }) => {
  await ttylab.open('?exhibit=staircase');
  await page.keyboard.type('lls\n');
  await expect(ttylab).toShow('not found');
  await page.keyboard.type('x');
  await button(page, 'Pause').click();
  await expect(button(page, 'Play')).toBeVisible();
  await expect(card(page).locator('.caption')).toBeHidden();
  await button(card(page), 'Show me').click();
  await expect(card(page).locator('.caption')).toBeVisible();
  await expect(ttylab).toShow('$ ls\nnumbers');
});

test('a reload keeps the stop of the tour', async ({ page, ttylab }) => {
  await ttylab.open();
  await button(page, 'Take the tour').click();
  await button(page, 'Next stop').click();
  await expect(card(page)).toContainText('2 of 5');
  await page.reload();
  await expect(card(page)).toContainText('2 of 5');
});

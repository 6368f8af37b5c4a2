/** xterm.js is built with parts replaced (scripts/xterm/). It must still draw, scroll and select. */
import { expect, hostPage, test } from './helpers.ts';

const LINES = Array.from({ length: 100 }, (_, index) => `row${index}`);
const PLACES = { page: () => './', embed: () => hostPage('<tty-lab></tty-lab><p style="height: 200vh">') };

for (const [place, address] of Object.entries(PLACES)) {
  test.describe(`the ${place}'s screen`, () => {
    const rows = (page) => page.locator('.xterm-rows > div');

    test.beforeEach(async ({ page, ttylab }) => {
      await page.goto(address());
      const steps = [{ write: `${LINES.join('\n')}\n\x1b[7mlast\x1b[m` }];
      await (place === 'embed' ? ttylab.embed() : ttylab).load({ version: 1, system: 'linux', steps });
      await expect(rows(page).last()).toHaveText('last');
      await page.locator('.xterm-screen').hover();
    });

    test('draws attributes and a cursor', async ({ page }) => {
      await page.locator('.xterm-screen').click();
      await expect(page.getByText('last', { exact: true }).first()).toHaveCSS('background-color', 'rgb(134, 247, 169)');
      await expect(rows(page).last().locator('.xterm-cursor')).toBeVisible();
    });

    test('scrolls back by the wheel, and returns on typing', async ({ page }) => {
      await page.mouse.wheel(0, -5000);
      await expect(rows(page).first()).toHaveText('row0');
      await page.mouse.wheel(0, 3.5 * (await rows(page).first().boundingBox()).height);
      await expect(rows(page).first()).toHaveText(/^row[34]$/);
      expect(await page.evaluate(() => scrollY)).toBe(0);
      await page.locator('.xterm-screen').click();
      await page.keyboard.type('x');
      await expect(rows(page).last()).toHaveText('lastx');
    });

    test('follows its scroll bar', async ({ page }) => {
      const bar = page.locator('.xterm-bar');
      await expect.poll(() => bar.evaluate((element) => element.scrollTop)).toBeGreaterThan(0);
      await bar.evaluate((element) => element.scrollTo(0, 0));
      await expect(rows(page).first()).toHaveText('row0');
    });

    test('selects a word, and copies it', async ({ page }) => {
      const { x, y, height } = await rows(page).filter({ hasText: 'row98' }).boundingBox();
      await page.mouse.dblclick(x + 10, y + height / 2);
      await expect(page.locator('.xterm-selection > div').first()).toBeVisible();
      const copied = await page.locator('.xterm').evaluate((element) => {
        const clipboardData = new DataTransfer();
        element.dispatchEvent(new ClipboardEvent('copy', { clipboardData }));
        return clipboardData.getData('text/plain');
      });
      expect(copied).toBe('row98');
    });
  });
}

import { button, expect, test } from './helpers.ts';
import { followTheLight, heading, lit } from './visitor.ts';

const question = (page) => page.getByRole('alertdialog', { name: /Still there\?|Noch da\?/ });

test('a kiosk asks before it resets, then forgets its visitor and their language', async ({ page, ttylab }) => {
  await page.clock.install();
  await ttylab.open('?kiosk');
  await page.keyboard.press('x');
  await expect(heading(page)).toContainText('Who put it there?');
  await page.keyboard.type('my secret');
  await expect(ttylab).toShow('my secret');
  await button(page, 'Language: EN').click();
  await button(page, 'Deutsch').click();
  await page.clock.fastForward(80_000);
  await expect(lit(page)).toHaveText('Ja, weitermachen');
  await lit(page).click();
  await expect(question(page)).toBeHidden();
  await expect(ttylab).toShow('my secret');

  await button(page, 'Hineinsehen').click();
  await expect(button(page, 'Back to the visit')).toBeVisible();
  await expect(page.locator('a[href], input[type=file]').or(button(page, 'Share'))).toHaveCount(0);
  await page.clock.fastForward(80_000);
  await expect(question(page)).toBeVisible();
  await page.clock.fastForward(11_000);
  await expect(lit(page)).toHaveText('Touch a key');
  await expect(page.locator('body')).not.toContainText('secret');
  expect(await page.evaluate(() => [sessionStorage.length + localStorage.length, location.search])).toEqual([
    0,
    '?kiosk',
  ]);
});

test('a kiosk with an exhibit stays on it', async ({ page, ttylab }) => {
  const only = 'Can one switch have two names?';
  await page.clock.install();
  await ttylab.open('?kiosk&exhibit=two-interfaces&idle=30');
  await followTheLight(page);
  await expect(button(page, 'Questions')).toHaveCount(0);
  await lit(page).click();
  await expect(lit(page)).toHaveAccessibleName(/^TANDEM/);
  await button(page, 'Look inside').click();
  await button(page, 'Exhibits').click();
  await expect(page.getByRole('dialog').getByRole('button', { name: /\?$/ })).toHaveCount(1);
  await button(page, 'Close').click();
  await button(page, /^Linux/).click();
  await button(page, 'Back to the visit').click();
  await expect(heading(page)).toHaveText(only);
  await page.clock.fastForward(31_000);
  await button(page, 'Touch a key').click();
  await expect(heading(page)).toHaveText(only);
});

test('a kiosk comes back from a dead worker, at the same step', async ({ page, ttylab }) => {
  await ttylab.open('?kiosk&exhibit=echo');
  await page.keyboard.type('hi');
  await expect(lit(page)).toHaveAccessibleName(/^ECHO/);
  const next = page.waitForEvent('worker');
  await page.workers()[0].evaluate(() => self.close());
  await lit(page).click();
  await next;
  await expect(lit(page)).toHaveAccessibleName(/^ECHO/);
  await followTheLight(page);
});

test.describe('with its service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  test('the site works offline after one load, in every language, and asks no third party', async ({
    page,
    context,
    ttylab,
  }) => {
    const origins = new Set();
    context.on('request', (request) => origins.add(new URL(request.url()).origin));
    await ttylab.open();
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await context.setOffline(true);
    await ttylab.open('?kiosk&system=utek&lang=es');
    await expect(ttylab).toShow('Welcome to UTek');
    await expect(lit(page)).toHaveText('Siguiente: el recorrido');
    expect([...origins]).toEqual([new URL(process.env.SITE).origin]);
  });
});

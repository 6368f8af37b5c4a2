import { WCAG_22_AA, axe } from './axe.ts';
import { button, expect, flag, flip, test } from './helpers.ts';
import { followTheLight, heading, keyboard, lit, look } from './visitor.ts';

const FIRST = 'You press a key and a letter appears. Who put it there?';
const caption = (page) => page.locator('.caption');
const picture = (page) => page.getByRole('img', { name: /^A picture of the way of a key/ });

/** From now on, notes each bead, tile and flash that moves. */
async function watchSprites(page) {
  await page.evaluate(() => {
    window.moved = [];
    const note = ({ dataset, textContent }) =>
      dataset?.sprite && window.moved.push(`${dataset.sprite} ${dataset.wire} ${textContent.trim()}`.trim());
    new MutationObserver((changes) => changes.forEach(({ addedNodes }) => addedNodes.forEach(note))).observe(
      document.body,
      { childList: true, subtree: true },
    );
  });
  return () => page.evaluate(() => window.moved.splice(0).map((each) => each.replace(/\s+/g, ' ')));
}

test('the welcome types by itself, and a key starts a tour that ends in the gallery', async ({ page, ttylab }) => {
  await ttylab.open('?visit');
  await expect(lit(page)).toHaveText('Touch a key');
  await expect(ttylab).toShow('Type something.\nh');
  await button(keyboard(page), 'k').click();
  await expect(heading(page)).toHaveText(FIRST);
  expect(await ttylab.screen()).toBe('Type something.');
  for (let stop = 1; stop <= 5; stop++) {
    await expect(button(page, `Stop ${stop} of 5`)).toHaveAttribute('aria-pressed', 'true');
    await followTheLight(page);
    await lit(page).click();
  }
  await expect(heading(page)).toHaveText('A terminal window on your own laptop still works this way.');
  await expect(page.getByRole('listitem')).toHaveCount(3);
  await lit(page).click();
  await expect(page.getByRole('img', { name: 'seen' })).toHaveCount(5);
  await expect(lit(page)).toContainText('Why does a password not show');
  await page.goBack();
  await expect(heading(page)).toHaveText('A terminal window on your own laptop still works this way.');
});

test('the gallery is one touch from the welcome, and from a question that is half done', async ({ page, ttylab }) => {
  await ttylab.open('?visit');
  await button(page, 'Questions').click();
  await button(page, /Why does a password not show/).click();
  await expect(heading(page)).toContainText('password');
  await page.keyboard.type('a');
  await button(page, 'Questions').click();
  await expect(heading(page)).toHaveText('What else would you like to know?');
});

test('Backspace lifts a tile and sends three beads back, and the letter goes as they arrive', async ({
  page,
  ttylab,
}) => {
  await ttylab.open('?visit&exhibit=erase-glass');
  const moved = await watchSprites(page);
  await page.keyboard.type('z');
  await expect(ttylab).toShow('z');
  expect(await moved()).toEqual(['bead in z', 'bead out z']);
  await expect(page.locator('[data-tile]')).toHaveText(['z']);
  await page.keyboard.press('Backspace');
  await expect(caption(page)).toContainText('took “z” out of its tray');
  expect(await moved()).toEqual([
    'bead in',
    'bead in',
    'tile in z',
    'bead out left',
    'bead out blank',
    'bead out left',
  ]);
  await expect(picture(page)).toHaveAccessibleName(/tray is empty/);
});

test('a barrier, a flash, a telephone and a dropped bead are each drawn when they happen', async ({ page, ttylab }) => {
  await ttylab.open('?visit&exhibit=frozen');
  await ttylab.run([{ type: '\x13ab' }]);
  await expect(page.locator('[data-barrier=down]')).toBeAttached();
  await expect(page.locator('[data-waiting]')).toHaveText(['a', 'b']);
  await ttylab.run([{ type: 'c'.repeat(28) }]);
  await expect(page.locator('[data-waiting]').last()).toHaveText(/^\s*\+\d+\s*$/);
  const beads = await page.locator('[data-waiting]').allInnerTexts();
  expect(beads.length - 1 + Number(beads.at(-1))).toBe(30);
  await ttylab.open('?visit&exhibit=signals');
  const moved = await watchSprites(page);
  await page.keyboard.press('Control+c');
  await expect(page.locator('[data-program=gone]')).toBeVisible();
  expect(await moved()).toContain('flash in');
  await ttylab.run([{ type: 'a', error: 'framing' }, { stty: 'igncr' }, { type: '\r' }, { line: 'carrier-off' }]);
  expect(await moved()).toEqual(expect.arrayContaining([expect.stringMatching(/^cracked in/), 'bead in ignored']));
  await expect(page.locator('[data-telephone=down]')).toBeAttached();
});

test('fast typing and long output are streams, an erase in them is still seen, and they end', async ({
  page,
  ttylab,
}) => {
  const streams = () =>
    page.locator('[data-stream]').evaluateAll((all) => all.map(({ dataset }) => dataset.stream).sort());
  await ttylab.open('?visit&exhibit=echo');
  const moved = await watchSprites(page);
  const typing = expect.poll(
    async () => {
      await page.keyboard.type('abcdefghij');
      return streams();
    },
    { intervals: [20] },
  );
  await typing.toEqual(['echo', 'keys']);
  await page.keyboard.type('abcdefghij');
  await page.keyboard.down('k');
  const middleOf = (locator) => locator.boundingBox().then(({ x, width }) => x + width / 2);
  const pressed = keyboard(page).locator('.light, .down');
  await expect(pressed).toHaveCSS('opacity', '1');
  expect(await middleOf(pressed)).toBeCloseTo(await middleOf(button(keyboard(page), 'k')), -1);
  await page.keyboard.up('k');
  await page.keyboard.type('abcdefghiz');
  await page.keyboard.press('Backspace');
  await expect.poll(moved).toContain('tile in z');
  await expect.poll(streams).toEqual([]);
  await ttylab.load({ version: 1, system: 'linux', start: 'shell', steps: [{ type: 'yes' }] });
  await page.keyboard.press('Enter');
  await expect.poll(streams).toEqual(['program']);
  await page.keyboard.press('Control+c');
  await expect.poll(streams).toEqual([]);
});

test('a bead that is under way hurries when more keys speed up time', async ({ page, ttylab }) => {
  await ttylab.open('?visit&exhibit=echo');
  // It is held where it is, so that the test does not race it.
  const held = page.waitForFunction(() => {
    const animation = document.querySelector('[data-sprite]')?.getAnimations()[0];
    animation?.pause();
    return animation;
  });
  await page.keyboard.type('a');
  const rate = async () => (await held).evaluate(({ playbackRate }) => playbackRate);
  expect(await rate()).toBe(1);
  await page.keyboard.insertText('bcdefg');
  await expect.poll(rate).toBeGreaterThan(1.5);
});

test('with less motion a bead is seen, but does not travel', async ({ page, ttylab }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await ttylab.open('?visit&exhibit=echo');
  const places = page.waitForFunction(() =>
    document
      .querySelector('[data-sprite]')
      ?.getAnimations()[0]
      ?.effect.getKeyframes()
      .map(({ transform }) => transform),
  );
  await page.keyboard.type('hello');
  expect(new Set(await (await places).jsonValue()).size).toBe(1);
});

test('"Look inside" is the same session, and the button or Back comes out again', async ({ page, ttylab }) => {
  await ttylab.open('?visit&exhibit=echo');
  await ttylab.run([{ type: 'Sam' }]);
  await button(page, 'Look inside').click();
  await expect(page.getByLabel('Speed of time')).toHaveValue('1');
  await flip(page.getByRole('region', { name: 'Exhibit' }), 'ECHO', false);
  await button(page, 'Back to the visit').click();
  await expect(caption(page)).toHaveText('Now the way back is cut.');
  await expect(page.locator('.xterm-rows')).toContainText('Sam');
  await button(page, 'Look inside').click();
  await button(page, /^Linux/).click();
  await expect(ttylab).toShow('Welcome to Linux');
  await page.goBack();
  await expect(lit(page)).toHaveText('Next: the tour');
});

test('"Show me" does the step, after "Try again" if need be', async ({ page, ttylab }) => {
  await ttylab.open('?visit&exhibit=frozen');
  await ttylab.run([{ type: '\x13abc' }, { type: '\x7f' }]);
  await expect(lit(page)).toHaveText('Try again');
  await button(page, 'Show me').click();
  await expect(lit(page)).toHaveText(/^Next/);
  expect(await ttylab.screen()).toBe('Type something.\nhey');
});

test('nothing that is touched moves when a caption changes', async ({ page, ttylab }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await ttylab.open('?visit&exhibit=echo');
  const places = () =>
    Promise.all([button(page, 'Show me'), flag(page, 'ECHO'), keyboard(page)].map((each) => each.boundingBox()));
  const before = await places();
  for (const step of [{ type: 'Wolfeschlegelstein' }, { flags: '-ECHO' }, { type: 'ab' }]) {
    await ttylab.run([step]);
    expect(await places()).toEqual(before);
  }
});

test('a still visit has no timer, message or running animation', async ({ page, ttylab }) => {
  await page.addInitScript(() => {
    window.wakes = 0;
    for (const name of ['setTimeout', 'setInterval', 'requestAnimationFrame']) {
      const real = window[name];
      window[name] = (run, ...rest) => real((...args) => (window.wakes++, run(...args)), ...rest);
    }
    const RealWorker = Worker;
    window.Worker = class extends RealWorker {
      constructor(...args) {
        super(...args);
        this.addEventListener('message', () => window.wakes++);
      }
    };
  });
  await ttylab.open('?visit&exhibit=echo');
  await page.keyboard.type('hi');
  await expect(caption(page)).toContainText('“hi”');
  const stir = async () => {
    const before = await page.evaluate(() => window.wakes);
    await page.waitForTimeout(1500);
    return (await page.evaluate(() => window.wakes + document.getAnimations().length)) - before;
  };
  await expect.poll(stir).toBe(0);
  expect(await stir()).toBe(0);
});

test('a program can drive the visit, and finds the usual shell at the welcome', async ({ page, ttylab }) => {
  await ttylab.open('?kiosk');
  const [{ sent }] = await ttylab.run([{ type: 'echo hi\r' }]);
  expect(sent).toBe('echo hi\r\nhi\r\n$ ');
  await ttylab.load({ version: 1, system: 'v7', start: 'parrot', steps: [{ type: 'ax#b' }] });
  await expect(page.locator('[data-tile]')).toHaveText(['a', 'x', '#', 'b']);
  await look(page);
});

test('a wrong exhibit in the address is named, over the welcome', async ({ page, ttylab }) => {
  await ttylab.open('?visit&exhibit=nope');
  await expect(page.getByRole('alert')).toContainText('There is no exhibit "nope"');
  await expect(lit(page)).toHaveText('Touch a key');
});

for (const size of [
  { width: 1366, height: 768 },
  { width: 640, height: 360 },
]) {
  test(`each scene passes axe at ${size.width} by ${size.height}, and the lit control is announced`, async ({
    page,
    ttylab,
  }) => {
    await page.setViewportSize(size);
    const check = async () => {
      await look(page);
      const { violations } = await axe(page).withTags(WCAG_22_AA).analyze();
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
    };
    await ttylab.open('?visit');
    await button(page, 'Pause').click();
    await check();
    await ttylab.open('?visit&exhibit=modes');
    await expect(page.getByRole('status').filter({ hasText: 'Lit: CBREAK' })).toBeAttached();
    await check();
    await followTheLight(page);
    await lit(page).click();
    await check();
    await button(page, 'Words').click();
    await check();
  });
}

test.describe('languages', () => {
  test.use({ locale: 'fr-CA' });

  test('come from the browser, the address or the visitor, who keeps their place', async ({ page, ttylab }) => {
    const fetched = [];
    page.on('request', (request) => fetched.push(...(request.url().match(/(?<=languages\/)\w+/) ?? [])));
    await ttylab.open('?visit&exhibit=echo');
    await page.keyboard.type('Zoe');
    await expect(caption(page)).toContainText('« Zoe » est allé');
    await button(page, 'Langue: FR').click();
    await button(page, 'Deutsch').click();
    await expect(caption(page)).toContainText('„Zoe“ ging zum Computer');
    await expect(page.locator('html')).toHaveAttribute('lang', 'de');
    await expect(page.getByRole('img', { name: /In der Ablage des Treibers liegt „Zoe“/ })).toBeVisible();
    expect(fetched).toEqual(['fr', 'de']);
    await page.reload();
    await expect(button(page, 'Vorführen')).toBeVisible();
    await button(page, 'Hineinsehen').click();
    await expect(button(page, 'Back to the visit')).toBeVisible();
    await expect(page.locator('html')).toHaveAttribute('lang', 'en');
  });

  test('one that cannot be fetched leaves English', async ({ page, ttylab }) => {
    await page.route('**/languages/*', (route) => route.abort());
    await ttylab.open('?visit&exhibit=echo');
    await expect(heading(page)).toHaveText(FIRST);
    await expect(page.getByRole('alert')).toContainText('could not be loaded');
  });
});

import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { button, expect, flip, hostPage, test } from './helpers.ts';

const HOSTILE = `</script><b id=x>'"\${1}`;
const field = (page, name) => page.getByRole('textbox', { name, exact: true }).inputValue();
const linkOf = (text) => `#s=1.${deflateSync(text).toString('base64url')}`;
const state = async (lab) => ({ screen: await lab.screen(), structs: await lab.structs() });

async function sitting(page, ttylab) {
  await ttylab.open();
  await page.keyboard.type('cat\nhelx');
  await flip(page, 'ECHOE', false);
  await page.keyboard.press('Backspace');
  await page.keyboard.type(`\n${HOSTILE}`);
  await expect(ttylab).toShow(`hel\n${HOSTILE}`);
  return state(ttylab);
}

test('each thing that Share gives holds the session', async ({ page, ttylab }) => {
  const before = await sitting(page, ttylab);
  await button(page, 'Share').click();
  await expect(page.getByRole('dialog')).toContainText('everything that was typed');
  const names = ['Link', 'Element', 'Iframe', 'Scenario file', 'Playwright test', 'Asciicast recording'];
  const [link, element, iframe, file, spec, cast] = await Promise.all(names.map((name) => field(page, name)));

  const [header, ...events] = cast
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(header).toEqual({ version: 2, width: 80, height: 24 });
  expect(events.map(([, , text]) => text).join('')).toContain('helx\b\r\nhel\r\n');

  await page.goto('about:blank');
  await ttylab.open(link);
  expect(await state(ttylab)).toEqual(before);

  await ttylab.open('?system=utek');
  await button(page, 'Share').click();
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 's.json', mimeType: 'application/json', buffer: Buffer.from(file) });
  await expect.poll(() => state(ttylab)).toEqual(before);

  let body;
  new Function('test', 'expect', spec.replace(/^import.*/, ''))((_, run) => (body = run), expect);
  await body({ ttylab });

  await page.goto(hostPage(element + iframe));
  expect(await state(ttylab.embed())).toEqual(before);
  await expect(page.frameLocator('iframe').locator('.xterm-rows')).toContainText(HOSTILE);
  await expect(page.locator('#x')).toHaveCount(0);
});

test('a reload brings the session back', async ({ page, ttylab }) => {
  const before = await sitting(page, ttylab);
  await page.reload();
  expect(await state(ttylab)).toEqual(before);
});

test('if the worker dies, the page says so and restores the session', async ({ page, ttylab }) => {
  const before = await sitting(page, ttylab);
  await page.workers()[0].evaluate(() => void setTimeout(() => JSON.parse('{')));
  await expect(page.getByRole('alert')).toContainText('restored');
  await expect.poll(() => state(ttylab)).toEqual(before);
  page.removeAllListeners('pageerror');
});

test('links and files of version 1 still open', async ({ page, ttylab }) => {
  const screen = readFileSync('e2e/fixtures/v1.screen.txt', 'utf8').trimEnd();
  await ttylab.open(`./${readFileSync('e2e/fixtures/v1.link.txt', 'utf8').trim()}`);
  expect(await ttylab.screen()).toBe(screen);
  await ttylab.open('?system=linux');
  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], 'v1.json'));
      return transfer;
    },
    readFileSync('e2e/fixtures/v1.json', 'utf8'),
  );
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await expect.poll(() => ttylab.screen()).toBe(screen);
});

const GOOD = linkOf('{"version":1,"system":"utek","steps":[]}');
for (const [name, fragment, message] of [
  ['cut off', GOOD.slice(0, -6), 'cut off'],
  ['newer', GOOD.replace('=1.', '=2.'), 'newer ttylab'],
  ['huge', linkOf(' '.repeat(2e7)), 'too large'],
  ['misspelt', linkOf('{"version":1,"system":"utec","steps":[]}'), 'did you mean "utek"'],
  [
    'endless',
    linkOf(
      JSON.stringify({
        version: 1,
        system: 'linux',
        start: 'shell',
        steps: [{ paste: 'yes\r', settle: false }, { wait: 8e7 }],
      }),
    ),
    'too much work',
  ],
]) {
  test(`a ${name} link gets a clear message, and the running session stays`, async ({ page, ttylab }) => {
    await ttylab.open();
    await ttylab.type('mine');
    await page.evaluate((hash) => (location.hash = hash), fragment);
    await expect(page.getByRole('alert')).toContainText(message);
    await expect(ttylab).toShow('$ mine');
  });
}

test('a failed matcher shows control characters legibly', async ({ ttylab }) => {
  await ttylab.open();
  const result = await ttylab.type('a\b');
  expect(() => expect(result).toHaveSent('a\b\b')).toThrow(/byte 2: expected BS, got SP.*"a\\b \\b"/s);
  expect(() => expect(result).toHaveRead('a\n')).toThrow('expected reads ["a\\n"], got []');
  await expect(ttylab).toHaveSent('a\b \b');
});

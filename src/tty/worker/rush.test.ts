/** Fast typing in slow motion, as the page is told of it. */
import { readFileSync } from 'node:fs';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Engine } from './engine.ts';

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] }));
afterEach(() => void vi.useRealTimers());

async function start() {
  const page = { text: '', views: [], lit: [] };
  const engine = new Engine(({ changes = [], view, progress }) => {
    for (const change of changes) page.text += change.text ?? '';
    if (view) page.views.push(view);
    if (progress) page.lit.push({ step: progress.at.step, ...progress.next });
  });
  await engine.load({ version: 1, system: 'linux', steps: [] }, 'replay');
  engine.slowMotion({ on: true });
  function type(keys, apartMs) {
    page.views = [];
    for (const key of keys) {
      engine.type(key);
      vi.advanceTimersByTime(apartMs);
    }
  }
  return { engine, page, type };
}

test.each([
  ['one word typed quickly', 'hello', 60],
  ['a steady typist', 'the quick brown fox', 250],
])('%s is no rush', async (_, keys, apartMs) => {
  const { page, type } = await start();
  type(keys, apartMs);
  expect(page.views.filter(({ rush }) => rush)).toEqual([]);
  expect(page.views.some(({ speed }) => speed < 1)).toBe(true);
});

test.each([5, 30, 100, 150])(
  'keys %i ms apart echo at once, and are reported a few times a second',
  async (apartMs) => {
    const { page, type } = await start();
    type('a'.repeat(10), apartMs);
    const count = Math.ceil(3000 / apartMs);
    type('b'.repeat(count), apartMs);
    expect(page.text).toHaveLength(10 + count);
    expect(page.views.every(({ rush, speed }) => rush && speed === 1)).toBe(true);
    expect(page.views.length).toBeGreaterThanOrEqual(9);
    expect(page.views.length).toBeLessThanOrEqual(20);
  },
);

test('the last key of a rush is reported, and after a pause time is slow again', async () => {
  const { page, type } = await start();
  type('abcdefghijk', 100);
  vi.advanceTimersByTime(400);
  expect(page.views.at(-1).inside.tray.at(-1).data).toBe('k');
  expect(page.views.at(-1).rush).toBe(false);
  expect(vi.getTimerCount()).toBe(0);
  vi.advanceTimersByTime(200);
  type('z', 300);
  expect(page.views.at(-1)).toMatchObject({ rush: false, busy: true });
  expect(page.text).toBe('abcdefghijk');
});

test('in a rush the light stands still, and it finds its place when the rush is over', async () => {
  const { engine, page, type } = await start();
  await engine.openExhibit(readFileSync('exhibits/erase-glass.json', 'utf8'));
  type('abcdefghijkl', 100);
  page.lit = [];
  type('mn\x13opqrstuv', 100);
  expect(new Set(page.lit.map(({ key }) => key))).toEqual(new Set(['\b']));
  vi.advanceTimersByTime(1000);
  expect(page.lit.at(-1).kind).toBe('again');
  expect(vi.getTimerCount()).toBe(0);
});

test.each([
  ['its key is pressed', (engine) => engine.type('\b')],
  ['a program asks', (engine) => engine.sync()],
])('in a rush the light moves on when %s', async (_, act) => {
  const { engine, page, type } = await start();
  await engine.openExhibit(readFileSync('exhibits/erase-glass.json', 'utf8'));
  type('abcdefghijkl\rab\r', 100);
  expect(page.lit.at(-1).key).toBe('\b');
  act(engine);
  type('\r\r\r\r\r', 100);
  expect(page.views.at(-1).rush).toBe(true);
  expect(page.lit.at(-1).key).toBe('c');
});

import { expect, test } from 'vitest';
import { decodeFile, parseFile, valueIn } from './file.ts';
import { LIMITS, QUIET_LIMIT_MS, TIME_LIMIT_MS } from './limits.ts';
import { play, type StepResult } from './player.ts';
import type { Step } from './schema.ts';
import { validateScenario } from './validate.ts';

const run = (steps: unknown[], start?: 'shell'): StepResult[] =>
  play(validateScenario({ version: 1, system: 'linux', start, steps }));
const times = (count: number, step: Step): Step[] => new Array<Step>(count).fill(step);
const text = (length: number): string => 'x'.repeat(length);

/** Each makes a scenario that uses `count` of something. */
const USES: [limit: number, message: RegExp, use: (count: number) => unknown][] = [
  [LIMITS.bytes, /too large: the limit is 8 MB/, (count) => decodeFile(Buffer.from(text(count)))],
  [LIMITS.steps, /too many steps/, (count) => run(times(count, { wait: 0 }))],
  [LIMITS.nesting, /nested too deeply/, (count) => valueIn(parseFile('['.repeat(count) + ']'.repeat(count))[0])],
  [LIMITS.paste, /step 1: "paste" is too long/, (count) => run([{ paste: text(count) }])],
  [TIME_LIMIT_MS, /step 2: too much virtual time/, (count) => run([{ wait: count - 1 }, { wait: 1 }])],
  [
    LIMITS.forks,
    /too many processes/,
    (count) => run(Array.from({ length: count - 1 }, (_, at) => ({ fork: `p${at}` }))),
  ],
  [LIMITS.pending, /too many blocked calls/, (count) => run(times(count, { read: 1 }))],
  [LIMITS.words, /too many words/, (count) => run(times(count, { flags: 'ECHO' }))],
];

test.each(USES)('%i is allowed, and one more is refused: %s', (limit, message, use) => {
  expect(() => use(limit)).not.toThrow();
  expect(() => use(limit + 1)).toThrow(message);
});

test('nesting is limited in a scenario that came from no file', () => {
  const loop: Record<string, unknown> = {};
  loop.c_cc = loop;
  expect(() => run([{ call: 'tcsetattr', arg: loop }])).toThrow('step 1: nested too deeply');
});

test('pastes cannot pile up at the keyboard', () => {
  expect(() => run(times(2, { paste: text(LIMITS.paste), settle: false }))).toThrow('step 2: too much to paste');
});

test('time on a slow line counts too', () => {
  expect(() => run([{ stty: '50' }, ...times(8, { write: text(LIMITS.paste) })])).toThrow('too much virtual time');
});

test.each<[string, Step[]]>([
  ['yes', [{ type: 'yes\r' }, { wait: TIME_LIMIT_MS / 2 }]],
  ['output that goes nowhere', [{ type: 'yes > /dev/null\r' }, { wait: TIME_LIMIT_MS / 2 }]],
  ['reprinting a long line', [{ type: 'cat\r' }, { paste: text(4000) }, { paste: '\x12'.repeat(60_000) }]],
  ['erasing tabs on a long line', [{ type: 'cat\r' }, { paste: text(4000) }, { paste: '\t\x7f'.repeat(30_000) }]],
  ['starting again and again', times(10_000, { restart: 'shell' })],
])('%s meets the limit on work', (_, steps) => {
  expect(() => run(steps, 'shell')).toThrow('too much work');
});

test('three ten-minute steps of yes at 9600 baud still run', () => {
  const results = run([{ stty: '9600' }, { paste: 'yes\r' }, { wait: 0 }, { wait: 0 }], 'shell').slice(1);
  expect(results.map(({ ms, quiet }) => [ms, quiet])).toEqual(new Array(3).fill([QUIET_LIMIT_MS, false]));
  expect(results[2].sent).toHaveLength(960 * 600);
});

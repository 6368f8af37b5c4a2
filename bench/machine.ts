/** The whole machine: wire, kernel, programs and terminal. */
import { isDeepStrictEqual } from 'node:util';
import { toMs } from '../src/tty/line/clock.ts';
import type { Machine } from '../src/tty/machine.ts';
import { Player, finish } from '../src/tty/scenario/player.ts';
import type { Scenario, Step } from '../src/tty/scenario/schema.ts';
import { medianTimes, rounded } from './measure.ts';

const LINE = `${'the quick brown fox jumps over the lazy dog, '.repeat(2).slice(0, 71)}\r`;
const LINES = 500;

/** Pastes lines into `cat` at 38400 baud, and gives the virtual milliseconds that took. */
function pasteLines(count: number): number {
  const player = new Player({ version: 1, system: 'linux', start: 'shell' });
  finish(player.begin());
  finish(player.playAll([{ stty: '38400' }, { type: 'cat\r' }]));
  let events = 0;
  player.machine.trace = (): void => void events++;
  const started = player.machine.clock.now;
  const results = finish(player.playAll(new Array<Step>(count).fill({ paste: LINE })));
  if (events === 0 || results.some(({ sent }) => sent !== `${LINE}\n${LINE}\n`))
    throw new Error('the machine did not echo and copy each line');
  return toMs(player.machine.clock.now - started);
}

export function measureMachine(): { timesRealTime: number; tenTimesTheData: number } {
  const [once, tenTimes] = medianTimes(
    () => pasteLines(LINES),
    () => pasteLines(10 * LINES),
  );
  return { timesRealTime: rounded(pasteLines(10 * LINES) / tenTimes), tenTimesTheData: rounded(tenTimes / once) };
}

/** Ten minutes at five keys a second, logged as the page logs it. */
function typingLog(): Scenario {
  const keys = [...'echo the quick brown fox jumps over the lazy dog\r'.repeat(100).slice(0, 3000)];
  const steps = keys.flatMap((paste) => [{ wait: 200 }, { paste }]).map((step) => ({ ...step, settle: false }));
  return { version: 1, system: 'linux', start: 'shell', steps };
}

function replay(log: Scenario, traced: boolean): Machine {
  const player = new Player(log);
  if (traced) player.machine.trace = (): void => {};
  finish(player.begin());
  for (const step of log.steps) finish(player.perform(step));
  return player.machine;
}

export function measureRewind(): { rewindMs: number } {
  const log = typingLog();
  const state = ({ clock, work, kernel }: Machine): unknown => [clock.now, work, kernel.tty.input.all()];
  if (!isDeepStrictEqual(state(replay(log, true)), state(replay(log, false)))) throw new Error('the replays differ');
  return { rewindMs: rounded(medianTimes(() => replay(log, true))[0]) };
}

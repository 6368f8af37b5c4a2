/** Clauses about output and about programs: what came of a key once the driver had taken it. */
import { CR, NL } from '../../ascii.ts';
import type { SignalOutcome } from '../../kernel/events.ts';
import { count, data, key, keys, say, type Words } from './phrases.ts';
import type { EventOf, Scene } from './scene.ts';

const OUTCOMES: Record<SignalOutcome, string> = {
  killed: ', which ended it',
  stopped: ', which stopped it',
  continued: ', which woke it',
  caught: ', which caught it',
  ignored: ', which ignored it',
  recorded: '',
};

/** Of a group that got a signal, the process that it did most to. */
export function signalSent(scene: Scene): Words | undefined {
  const signals = scene.all('signal').filter(({ signal }) => signal !== 'SIGIO' && signal !== 'SIGWINCH');
  const same = signals.filter(({ signal }) => signal === signals[0].signal);
  const chief = same.findLast(({ outcome }) => outcome === 'killed' || outcome === 'stopped') ?? same.at(-1);
  if (!chief) return undefined;
  return scene.because(chief.why, say`the driver sent ${chief.signal} to ${chief.process}${OUTCOMES[chief.outcome]}`);
}

export function whatWasRead(scene: Scene): Words | undefined {
  const read = scene.first('return', ({ call, terminal, errno }) => call === 'read' && terminal && !errno);
  if (!read) return undefined;
  const got = String(read.value);
  const reader = `the program ${read.process}`;
  if (scene.first('timeout')) {
    return say`the timer${scene.aside('VTIME')} ran out, and ${reader} read ${got ? data(got) : 'nothing'}`;
  }
  return got ? say`${reader} read ${data(got)}` : say`${reader} read 0 bytes, which means end of file`;
}

export function staircase(scene: Scene): Words | undefined {
  const bare = scene.first('output', ({ byte, as }) => byte === NL && as === '\n');
  // A program in raw mode sends its own CR.
  const alone = scene.sent('out').some((byte, index, sent) => byte === NL && sent[index - 1] !== CR);
  if (!bare || !alone) return undefined;
  return scene.because(bare.why, say`${key(NL)} went out alone: down a row, but not back to the margin`);
}

function outputChange(scene: Scene, { byte, as, why }: EventOf<'output'>): Words {
  if (as === '') return scene.because(why, say`${key(byte)} was not sent`);
  return say`${scene.agent(why)} sent ${key(byte)} as ${/^ +$/.test(as) ? count(as.length, 'space') : keys(as)}`;
}

function delay(scene: Scene, { byte, ms, fills, why }: EventOf<'delay'>): Words {
  const wait = fills > 0 ? count(fills, 'fill character') : `a pause of ${Math.round(ms)} ms`;
  return say`${scene.agent(why)} added ${wait} after ${key(byte)}, to give the terminal time`;
}

/** The most striking thing that happened to output. The usual return before a new line comes last. */
export function outputNews(scene: Scene): Words | undefined {
  const discard = scene.first('discard');
  if (discard) return scene.because(discard.why, say`output was thrown away${discard.why ? '' : ' for lack of room'}`);
  const throttle = scene.first('throttle', ({ on }) => on);
  if (throttle) return say`input is piling up, so ${scene.agent(throttle.why)} asked the terminal to pause`;
  const pause = scene.first('delay');
  if (pause) return delay(scene, pause);
  const change = scene.first('output', ({ byte }) => byte !== NL) ?? scene.first('output', ({ as }) => as !== '\n');
  return change && outputChange(scene, change);
}

export function backgroundStop(scene: Scene): Words | undefined {
  const stop = scene.first('signal', ({ signal }) => signal === 'SIGTTIN' || signal === 'SIGTTOU');
  if (!stop) return undefined;
  const tried = stop.signal === 'SIGTTIN' ? 'read' : 'use the terminal';
  return say`the program ${stop.process} tried to ${tried} from the background, and got ${stop.signal}`;
}

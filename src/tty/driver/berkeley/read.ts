import { CR, NL, chr } from '../../ascii.ts';
import { SG } from '../../structs/sgtty.ts';
import { CallError, type Blocking } from '../sleep.ts';
import type { Caller } from '../tty.ts';
import type { BerkeleyTty } from './tty.ts';

/** A read that leaves fewer than this in the line lets the terminal go on. */
const NEARLY_EMPTY = 51;

export function* read(tty: BerkeleyTty, size: number, caller: Caller): Blocking<string> {
  if (size === 0) return '';
  for (;;) {
    tty.replay();
    if (tty.hungUp) throw new CallError('EIO');
    if (caller.background) {
      if (!(yield* caller.admit('read'))) return '';
      if (tty.hungUp) continue;
    }
    if (tty.readable() === 0) {
      if (caller.nonblocking) throw new CallError(tty.wouldBlock);
      yield { on: 'input', for: tty.canonical ? 'a line' : 'a byte' };
      continue;
    }
    const before = tty.input.length;
    const data = tty.raw ? tty.input.take(Math.min(size, before)) : take(tty, size);
    tty.trace?.({ type: 'unqueue', count: before - tty.input.length, cause: 'read' });
    if (data === undefined) continue;
    release(tty);
    return data;
  }
}

/** Finds CR, EOF and line ends under the present modes. Gives nothing if the read must start over. */
function take(tty: BerkeleyTty, size: number): string | undefined {
  let data = '';
  while (data.length < size && tty.readable() > 0) {
    const stored = tty.input.at(0);
    const cell = stored === CR && tty.flags & SG.CRMOD ? NL : stored;
    tty.input.skip(1);
    if (tty.is(cell, 'dsusp')) {
      tty.signalFor('susp', 'dsusp');
      return data || undefined;
    }
    if (tty.is(cell, 'eof')) break;
    data += chr(cell & tty.inputMask);
    if (tty.canonical && (cell === NL || tty.is(cell, 'eol'))) break;
  }
  return data;
}

function release(tty: BerkeleyTty): void {
  tty.inputTaken();
  if (!tty.owesStart || tty.input.line >= NEARLY_EMPTY || tty.char('start') < 0) return;
  tty.trace?.({ type: 'throttle', on: false, why: 'TANDEM' });
  tty.output.put(tty.char('start'));
  tty.owesStart = false;
}

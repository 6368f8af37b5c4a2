import {
  BACKQUOTE,
  BACKSLASH,
  BS,
  CR,
  EOT,
  NL,
  SP,
  TAB,
  TILDE,
  chr,
  isControl,
  nextTabStop,
  toUpper,
} from '../../ascii.ts';
import { LOCAL, SG, TBDELAY } from '../../structs/sgtty.ts';
import { queueDelay, sgttyDelay } from '../delays.ts';
import { endOfRun } from '../tty.ts';
import { caseEscape } from '../upper-case.ts';
import type { BerkeleyTty } from './tty.ts';

const isUntouched = (tty: BerkeleyTty): boolean => tty.raw || (tty.local & LOCAL.LLITOUT) !== 0;

/** While output is being flushed, bytes vanish but still move the column. */
function send(tty: BerkeleyTty, byte: number): void {
  if (!tty.discarding) tty.output.put(byte);
}

export function putWritten(tty: BerkeleyTty, data: string, from: number, to: number): number {
  const singly = tty.flags & SG.LCASE || tty.local & LOCAL.LTILDE;
  const untouched = isUntouched(tty);
  const runEnd = untouched ? to : endOfRun(data, from, to);
  const end = singly ? from + 1 : runEnd;
  tty.echo.tally = 0;
  if (untouched && !singly) tty.column += end - from;
  for (let index = from; index < end; index++) put(tty, data.charCodeAt(index));
  return end;
}

export function put(tty: BerkeleyTty, whole: number): void {
  if (isUntouched(tty)) return send(tty, whole);
  const byte = whole & 0x7f;
  if (!isControl(byte)) return putPrinting(tty, byte);
  if (byte === EOT && tty.canonical) return tty.trace?.({ type: 'output', byte, as: '', why: '-CBREAK' });
  if (byte === TAB && (tty.flags & TBDELAY.XTABS) === TBDELAY.XTABS) return expandTab(tty);
  if (byte === NL) {
    const crmod = tty.flags & SG.CRMOD;
    tty.trace?.({ type: 'output', byte, as: crmod ? '\r\n' : '\n', why: crmod ? 'CRMOD' : '-CRMOD' });
    if (crmod) putControl(tty, CR);
  }
  putControl(tty, byte);
}

function putControl(tty: BerkeleyTty, byte: number): void {
  send(tty, byte);
  queueDelay(tty, byte, sgttyDelay(byte, tty.column, tty.flags, tty.traits.delays));
  if (byte === NL || byte === CR) tty.column = 0;
  else if (byte === TAB) tty.column = nextTabStop(tty.column);
  else if (byte === BS && tty.column > 0) tty.column--;
}

function expandTab(tty: BerkeleyTty): void {
  const stop = nextTabStop(tty.column);
  tty.trace?.({ type: 'output', byte: TAB, as: ' '.repeat(stop - tty.column), why: 'TBDELAY' });
  while (tty.column < stop) print(tty, SP);
}

function putPrinting(tty: BerkeleyTty, byte: number): void {
  if (tty.flags & SG.LCASE) {
    const escaped = caseEscape(byte);
    const shown = escaped ?? toUpper(byte);
    if (escaped) print(tty, BACKSLASH);
    if (escaped || shown !== byte)
      tty.trace?.({ type: 'output', byte, as: `${escaped ? '\\' : ''}${chr(shown)}`, why: 'LCASE' });
    print(tty, shown);
  } else if (byte === TILDE && tty.local & LOCAL.LTILDE) {
    tty.trace?.({ type: 'output', byte, as: '`', why: 'LTILDE' });
    print(tty, BACKQUOTE);
  } else print(tty, byte);
}

function print(tty: BerkeleyTty, byte: number): void {
  send(tty, byte);
  tty.column++;
}

import {
  BACKSLASH,
  BS,
  CR,
  DEL,
  EOT,
  FF,
  NL,
  NUL,
  SP,
  TAB,
  VT,
  chr,
  isControl,
  nextTabStop,
  toUpper,
} from '../../ascii.ts';
import { BSDLY, CRDLY, FFDLY, L, NLDLY, O, TABDLY, VTDLY } from '../../structs/termio.ts';
import { MANUAL_DELAYS, queueDelay, sgttyDelay, type Delay } from '../delays.ts';
import { caseEscape } from '../upper-case.ts';
import type { SystemVTty } from './tty.ts';

function send(tty: SystemVTty, byte: number): void {
  if (!tty.discarding) tty.output.put(byte);
}

/** What is done to a program's bytes but not to echo. */
export function putWritten(tty: SystemVTty, byte: number): void {
  if (!tty.processesOutput) return tty.put(byte);
  if (byte === EOT && tty.holdsBackEot) return tty.trace?.({ type: 'output', byte, as: '', why: 'ICANON' });
  const escapes = tty.lflag & L.XCASE && tty.canonical;
  const escaped = escapes ? (byte === BACKSLASH ? byte : caseEscape(byte)) : undefined;
  if (escaped === undefined) return tty.put(byte);
  tty.trace?.({ type: 'output', byte, as: `\\${chr(escaped)}`, why: 'XCASE' });
  tty.put(BACKSLASH);
  tty.put(escaped);
}

export function put(tty: SystemVTty, byte: number): void {
  const { oflag } = tty;
  if (!tty.processesOutput) {
    if (byte === NL) tty.trace?.({ type: 'output', byte, as: '\n', why: oflag & O.OPOST ? 'LLITOUT' : '-OPOST' });
    send(tty, byte);
  } else if (!isControl(byte)) {
    const shown = oflag & O.OLCUC ? toUpper(byte) : byte;
    if (shown !== byte) tty.trace?.({ type: 'output', byte, as: chr(shown), why: 'OLCUC' });
    send(tty, shown);
    tty.column++;
  } else if (byte === NL) {
    const both = oflag & O.ONLCR;
    tty.trace?.({ type: 'output', byte, as: both ? '\r\n' : '\n', why: both ? 'ONLCR' : '-ONLCR' });
    if (both) putReturn(tty);
    putControl(tty, NL);
  } else if (byte === CR && oflag & O.OCRNL) {
    tty.trace?.({ type: 'output', byte, as: '\n', why: 'OCRNL' });
    putControl(tty, NL);
  } else if (byte === CR) putReturn(tty);
  else if (byte === TAB && (oflag & TABDLY.TAB3) === TABDLY.TAB3) expandTab(tty);
  else putControl(tty, byte);
}

function putReturn(tty: SystemVTty): void {
  if (tty.oflag & O.ONOCR && tty.column === 0) tty.trace?.({ type: 'output', byte: CR, as: '', why: 'ONOCR' });
  else putControl(tty, CR);
}

function expandTab(tty: SystemVTty): void {
  const stop = nextTabStop(tty.column);
  tty.trace?.({ type: 'output', byte: TAB, as: ' '.repeat(stop - tty.column), why: 'TABDLY' });
  for (; tty.column < stop; tty.column++) send(tty, SP);
}

function putControl(tty: SystemVTty, byte: number): void {
  const motion = byte === NL && tty.oflag & O.ONLRET ? CR : byte;
  send(tty, byte);
  const flags = byte === BS ? undefined : tty.sgttyDelays;
  queueDelay(
    tty,
    byte,
    flags === undefined ? termioDelay(tty, motion) : sgttyDelay(motion, tty.column, flags, MANUAL_DELAYS),
  );
  if (motion === CR) tty.column = 0;
  else if (motion === TAB) tty.column = nextTabStop(tty.column);
  else if (motion === BS && tty.column > 0) tty.column--;
}

function termioDelay({ oflag, column }: SystemVTty, motion: number): Delay | undefined {
  const delay = (why: string, ms: number, fills: number): Delay =>
    oflag & O.OFILL ? { why: `${why} OFILL`, fills, fill: oflag & O.OFDEL ? DEL : NUL } : { why, ms };
  const cr = oflag & CRDLY.CR3;
  const tab = oflag & TABDLY.TAB3;
  if (motion === NL && oflag & NLDLY.NL1) return delay('NLDLY', 100, 2);
  if (motion === CR && cr === CRDLY.CR1) return delay('CRDLY', 2 * column, 2);
  if (motion === CR && cr === CRDLY.CR2) return delay('CRDLY', 100, 4);
  if (motion === CR && cr === CRDLY.CR3) return delay('CRDLY', 150, 6);
  if (motion === TAB && tab === TABDLY.TAB1) return delay('TABDLY', 12.5 * (nextTabStop(column) - column), 2);
  if (motion === TAB && tab === TABDLY.TAB2) return delay('TABDLY', 100, 2);
  if (motion === BS && oflag & BSDLY.BS1) return delay('BSDLY', 50, 1);
  if (motion === VT && oflag & VTDLY.VT1) return delay('VTDLY', 2000, 40);
  if (motion === FF && oflag & FFDLY.FF1) return delay('FFDLY', 2000, 40);
  return undefined;
}

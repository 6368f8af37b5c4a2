import { BS, CARET, CR, NL, SP, TAB, chr, isControl, nextTabStop } from '../../ascii.ts';
import { LINUX_L } from '../../structs/linux.ts';
import { L, O, TABDLY } from '../../structs/termio.ts';
import { endOfRun } from '../tty.ts';
import { isSmall } from './bytes.ts';
import type { LinuxTty } from './tty.ts';

export function put(tty: LinuxTty, byte: number): void {
  const { oflag } = tty;
  if (!(oflag & O.OPOST)) {
    if (byte === NL) tty.trace?.({ type: 'output', byte, as: '\n', why: '-OPOST' });
    return tty.output.put(byte);
  }
  if (isControl(byte)) return putControl(tty, byte);
  const shown = oflag & O.OLCUC && isSmall(byte) ? byte - 0x20 : byte;
  if (shown !== byte) tty.trace?.({ type: 'output', byte, as: chr(shown), why: 'OLCUC' });
  if (!tty.isContinuation(shown)) tty.column++;
  tty.output.put(shown);
}

/** A program's bytes. Runs of printing ASCII, which only move the column, are queued whole. */
export function putWritten(tty: LinuxTty, data: string, from: number, to: number): void {
  const inRuns = (tty.oflag & (O.OPOST | O.OLCUC)) === O.OPOST;
  for (let start = from, end; start < to; start = end) {
    end = inRuns ? endOfRun(data, start, to) : start + 1;
    if (end - start === 1) put(tty, data.charCodeAt(start));
    else {
      tty.column += end - start;
      tty.output.putAll(data, start, end);
    }
  }
}

function putControl(tty: LinuxTty, byte: number): void {
  if (byte === NL) return putNewline(tty);
  if (byte === CR) return putReturn(tty);
  if (byte === TAB) return putTab(tty);
  if (byte === BS && tty.column > 0) tty.column--;
  tty.output.put(byte);
}

function putNewline(tty: LinuxTty): void {
  const both = tty.oflag & O.ONLCR;
  tty.trace?.({ type: 'output', byte: NL, as: both ? '\r\n' : '\n', why: both ? 'ONLCR' : '-ONLCR' });
  if (both || tty.oflag & O.ONLRET) tty.column = 0;
  tty.lineStart = tty.column;
  if (both) tty.output.put(CR);
  tty.output.put(NL);
}

function putReturn(tty: LinuxTty): void {
  const { oflag } = tty;
  if (oflag & O.ONOCR && tty.column === 0) return tty.trace?.({ type: 'output', byte: CR, as: '', why: 'ONOCR' });
  if (oflag & O.OCRNL) tty.trace?.({ type: 'output', byte: CR, as: '\n', why: 'OCRNL' });
  if (!(oflag & O.OCRNL) || oflag & O.ONLRET) tty.column = tty.lineStart = 0;
  tty.output.put(oflag & O.OCRNL ? NL : CR);
}

function putTab(tty: LinuxTty): void {
  const spaces = nextTabStop(tty.column) - tty.column;
  tty.column += spaces;
  if ((tty.oflag & TABDLY.TAB3) !== TABDLY.TAB3) return tty.output.put(TAB);
  tty.trace?.({ type: 'output', byte: TAB, as: ' '.repeat(spaces), why: 'TABDLY' });
  for (let count = 0; count < spaces; count++) tty.output.put(SP);
}

const asCaret = (tty: LinuxTty, byte: number): boolean =>
  isControl(byte) && byte !== TAB && (tty.lflag & LINUX_L.ECHOCTL) !== 0;

/** Echoes a byte. `^X` pairs and 0xFF bypass output processing, and move the column even without it. */
export function show(tty: LinuxTty, byte: number): void {
  if (asCaret(tty, byte)) {
    tty.output.put(CARET);
    tty.output.put(byte ^ 0x40);
    tty.column += 2;
  } else if (byte === 0xff) {
    tty.output.put(byte);
    tty.column++;
  } else put(tty, byte);
}

/** Shows a key if ECHO is on, and says so. */
export function echoKey(tty: LinuxTty, byte: number): void {
  if (!(tty.lflag & L.ECHO)) return tty.trace?.({ type: 'echo', style: 'none', why: '-ECHO' });
  tty.trace?.(
    asCaret(tty, byte)
      ? { type: 'echo', style: 'caret', why: 'ECHOCTL' }
      : { type: 'echo', style: 'plain', why: 'ECHO' },
  );
  show(tty, byte);
}

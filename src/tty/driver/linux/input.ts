/** What Linux does with each byte, in the order in which it asks. */
import { BS, CARET, CR, NL, NUL, isControl } from '../../ascii.ts';
import type { Fault } from '../../line/framing.ts';
import { LINUX_L } from '../../structs/linux.ts';
import { I, L } from '../../structs/termio.ts';
import { EOF_MARK, LINE_END, textOf } from '../input-queue.ts';
import type { SignalRole } from '../tty.ts';
import { isCapital } from './bytes.ts';
import { closeErasure, edit, reprint } from './editing.ts';
import { echoKey } from './output.ts';
import type { LinuxTty } from './tty.ts';

const CONTROL_ROLES = ['start', 'stop', 'intr', 'quit', 'susp'] as const;
const LINE_ROLES = ['erase', 'werase', 'kill', 'lnext', 'rprnt'] as const;
const END_ROLES = ['eof', 'eol', 'eol2'] as const;

/** Marks the bytes that no test below can match, so that most typing skips them all. */
export function ordinaryBytes(tty: LinuxTty): Uint8Array {
  const ordinary = new Uint8Array(256);
  if (tty.lflag & LINUX_L.EXTPROC) return ordinary;
  for (let byte = 0; byte < 0xff; byte++) ordinary[byte] = +(!isControl(byte) && clean(tty, byte) === byte);
  for (const role of [...CONTROL_ROLES, ...LINE_ROLES, ...END_ROLES]) ordinary[tty.char(role)] = 0;
  return ordinary;
}

function clean({ iflag, lflag }: LinuxTty, byte: number): number {
  const stripped = iflag & I.ISTRIP ? byte & 0x7f : byte;
  return iflag & I.IUCLC && lflag & LINUX_L.IEXTEN && isCapital(stripped) ? stripped + 0x20 : stripped;
}

export function input(tty: LinuxTty, received: number): void {
  if (tty.ordinary[received] && !tty.literalNext) return data(tty, received);
  const byte = tty.mapped(received, clean(tty, received), received & 0x80 && tty.iflag & I.ISTRIP ? 'ISTRIP' : 'IUCLC');
  if (tty.literalNext) {
    tty.literalNext = false;
    tty.trace?.({ type: 'command', command: 'quoted', why: 'lnext' });
    return data(tty, byte);
  }
  if (tty.lflag & LINUX_L.EXTPROC) {
    tty.trace?.({ type: 'echo', style: 'none', why: 'EXTPROC' });
    return tty.store(byte);
  }
  const role = tty.roleOf(byte, CONTROL_ROLES);
  if (role === 'start') return tty.startOutput('IXON');
  if (role === 'stop') return tty.stopOutput('IXON stop');
  if (role) return signal(tty, byte, role);
  tty.restartOnAnyKey();
  if (byte === CR && tty.iflag & I.IGNCR) tty.drop(byte, 'ignored', 'IGNCR');
  else if (byte === CR && tty.iflag & I.ICRNL) interpret(tty, tty.mapped(CR, NL, 'ICRNL'), true);
  else interpret(tty, byte === NL && tty.iflag & I.INLCR ? tty.mapped(NL, CR, 'INLCR') : byte, false);
}

function flushForSignal(tty: LinuxTty): void {
  if (!(tty.lflag & L.NOFLSH)) tty.flush('-NOFLSH');
}

function signal(tty: LinuxTty, key: number, role: SignalRole): void {
  flushForSignal(tty);
  if (tty.iflag & I.IXON) tty.startOutput('IXON');
  echoKey(tty, key);
  tty.signalFor(role, 'ISIG');
}

function interpret(tty: LinuxTty, byte: number, wasReturn: boolean): void {
  if (!tty.canonical) return wasReturn ? newline(tty, 0) : data(tty, byte);
  const role = tty.roleOf(byte, LINE_ROLES);
  if (role === 'lnext') return armLiteralNext(tty);
  if (role === 'rprnt') return reprint(tty, byte);
  if (role) return edit(tty, role, byte);
  if (byte === NL) return newline(tty, LINE_END);
  const end = tty.roleOf(byte, END_ROLES);
  if (end === 'eof') return tty.store(NUL | EOF_MARK);
  return end ? echoAndStore(tty, byte, LINE_END) : data(tty, byte);
}

function armLiteralNext(tty: LinuxTty): void {
  tty.trace?.({ type: 'command', command: 'quote next' });
  tty.literalNext = true;
  closeErasure(tty);
  if (tty.lflag & L.ECHO && tty.lflag & LINUX_L.ECHOCTL) for (const byte of [CARET, BS]) tty.put(byte);
}

function newline(tty: LinuxTty, mark: number): void {
  const alone = !(tty.lflag & L.ECHO);
  if (!mark) closeErasure(tty);
  tty.store(NL | mark);
  if (alone && !(mark && tty.lflag & L.ECHONL)) return echoKey(tty, NL);
  tty.trace?.(
    alone ? { type: 'echo', style: 'newline', why: 'ECHONL' } : { type: 'echo', style: 'plain', why: 'ECHO' },
  );
  tty.put(NL);
}

function data(tty: LinuxTty, byte: number): void {
  if (tty.output.stoppedBy) tty.restartOnAnyKey();
  if (tty.erasing) closeErasure(tty);
  echoAndStore(tty, byte, 0);
}

function echoAndStore(tty: LinuxTty, byte: number, mark: number): void {
  if (tty.lflag & L.ECHO && (tty.canonical ? tty.input.line === 0 : tty.fresh)) tty.lineStart = tty.column;
  if (byte === 0xff && tty.iflag & I.PARMRK) {
    tty.trace?.({ type: 'map', byte, to: '\xff\xff', why: 'PARMRK' });
    tty.store(byte);
  }
  tty.store(byte | mark);
  echoKey(tty, byte);
}

/** No recording covers this: a pseudo-terminal has no line errors. */
export function lineError(tty: LinuxTty, byte: number, fault: Fault): void {
  const { iflag } = tty;
  if (fault === 'break') {
    if (iflag & I.IGNBRK) return tty.drop(byte, 'ignored', 'IGNBRK');
    if (iflag & I.BRKINT) {
      flushForSignal(tty);
      return tty.signalFor('intr', 'BRKINT');
    }
  } else if (!(iflag & I.INPCK)) return input(tty, byte);
  else if (iflag & I.IGNPAR) return tty.drop(byte, 'damaged', 'IGNPAR');
  const bytes = iflag & I.PARMRK ? [0xff, NUL, byte] : [NUL];
  tty.trace?.({ type: 'map', byte, to: textOf(bytes), why: iflag & I.PARMRK ? 'PARMRK' : '-PARMRK' });
  for (const each of bytes) tty.store(each);
}

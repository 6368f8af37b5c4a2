import { BACKSLASH, BS, NL, SLASH, SP, TAB, isControl } from '../../ascii.ts';
import { LINUX_L } from '../../structs/linux.ts';
import { L } from '../../structs/termio.ts';
import { textOf, type InputQueue } from '../input-queue.ts';
import { isWordByte } from './bytes.ts';
import { echoKey, show } from './output.ts';
import type { LinuxTty } from './tty.ts';

type EditingRole = 'erase' | 'werase' | 'kill';

const RUBS_OUT_KILL = L.ECHO | L.ECHOE | L.ECHOK | LINUX_L.ECHOKE;
const NONE: number[] = [];

/** The byte `back` places from the end of the line. */
const fromEnd = (input: InputQueue, back: number): number => input.at(input.length - back);

export function edit(tty: LinuxTty, role: EditingRole, key: number): void {
  const { input } = tty;
  if (input.line === 0) return tty.trace?.({ type: 'erase', removed: '' });
  if (role === 'kill' && (tty.lflag & RUBS_OUT_KILL) !== RUBS_OUT_KILL) return dropLine(tty, key);
  let inWord = false;
  for (let length = lastCharacter(tty); length > 0; length = role === 'erase' ? 0 : lastCharacter(tty)) {
    const isWord = isWordByte(fromEnd(input, length));
    if (role === 'werase' && inWord && !isWord) break;
    inWord ||= isWord;
    remove(tty, length, role);
  }
  if (input.line === 0) closeErasure(tty);
}

/** How many bytes the last character has. Continuations at the start of the line belong to none. */
function lastCharacter(tty: LinuxTty): number {
  const { input } = tty;
  let length = 1;
  while (length <= input.line && tty.isContinuation(fromEnd(input, length))) length++;
  tty.rescanned += length - 1;
  return length > input.line ? 0 : length;
}

function dropLine(tty: LinuxTty, key: number): void {
  const removed = tty.input.removeLine();
  tty.trace?.({ type: 'erase', removed: textOf(removed), why: 'ICANON' });
  closeErasure(tty);
  echoKey(tty, key);
  if (!(tty.lflag & L.ECHO && tty.lflag & L.ECHOK)) return;
  tty.trace?.({ type: 'echo', style: 'newline', why: 'ECHOK' });
  tty.put(NL);
}

function remove(tty: LinuxTty, length: number, role: EditingRole): void {
  const { input, lflag } = tty;
  const first = fromEnd(input, length);
  // Gathering the bytes costs more than all the rest, so it is done only if something will show them.
  const bytes = tty.trace || lflag & LINUX_L.ECHOPRT ? input.lastCells(length) : NONE;
  input.dropLast(length);
  tty.trace?.({ type: 'erase', removed: textOf(bytes), why: role === 'kill' ? 'ECHOKE' : 'ICANON' });
  if (!(lflag & L.ECHO)) tty.trace?.({ type: 'echo', style: 'none', why: '-ECHO' });
  else if (lflag & LINUX_L.ECHOPRT) printErased(tty, bytes);
  else if (role === 'erase' && !(lflag & L.ECHOE)) {
    tty.trace?.({ type: 'echo', style: 'key', why: '-ECHOE' });
    show(tty, tty.char('erase'));
  } else if (first === TAB) backOverTab(tty);
  else rubOut(tty, width(tty, first));
}

function width(tty: LinuxTty, byte: number): number {
  if (isControl(byte)) return tty.lflag & LINUX_L.ECHOCTL ? 2 : 0;
  return tty.isContinuation(byte) ? 0 : 1;
}

function rubOut(tty: LinuxTty, cells: number): void {
  tty.trace?.({ type: 'echo', style: 'rubout', why: tty.lflag & L.ECHOE ? 'ECHOE' : 'ECHO' });
  for (let cell = 0; cell < cells; cell++) {
    tty.put(BS);
    tty.put(SP);
    tty.put(BS);
  }
}

function backOverTab(tty: LinuxTty): void {
  const { input } = tty;
  let columns = 0;
  let back = 1;
  for (; back <= input.line && fromEnd(input, back) !== TAB; back++) columns += width(tty, fromEnd(input, back));
  tty.rescanned += back;
  if (back > input.line) columns += tty.lineStart;
  tty.trace?.({ type: 'echo', style: 'backspace' });
  for (let count = 8 - (columns % 8); count > 0; count--) {
    tty.output.put(BS);
    stepBack(tty);
  }
}

function stepBack(tty: LinuxTty): void {
  if (tty.column > 0) tty.column--;
}

function printErased(tty: LinuxTty, [first, ...continuations]: number[]): void {
  tty.trace?.({ type: 'echo', style: 'printed', why: 'ECHOPRT' });
  if (!tty.erasing) tty.put(BACKSLASH);
  tty.erasing = true;
  show(tty, first);
  for (const byte of continuations) {
    tty.put(byte);
    stepBack(tty);
  }
}

export function closeErasure(tty: LinuxTty): void {
  if (!tty.erasing || !(tty.lflag & L.ECHO)) return;
  tty.erasing = false;
  tty.put(SLASH);
}

export function reprint(tty: LinuxTty, key: number): void {
  tty.trace?.({ type: 'echo', style: 'reprint' });
  closeErasure(tty);
  show(tty, key);
  tty.put(NL);
  for (const byte of tty.input.lineCells()) show(tty, byte);
}

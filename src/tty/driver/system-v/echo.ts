import { BS, NL, SP, isBlank } from '../../ascii.ts';
import { L } from '../../structs/termio.ts';
import { BYTE, EOF_MARK, LINE_END, textOf } from '../input-queue.ts';
import type { SystemVTty } from './tty.ts';

/** The stage that edits the line, and shows on the terminal what it did. */
export interface Echo {
  /** A key that is not queued, such as the interrupt character. */
  key(cell: number): void;
  /** A cell that was just queued, with its marks. */
  entered(cell: number): void;
  /** Takes the backslash that quoted the next character out of the line. */
  unquote(): void;
  erase(key: number): void;
  eraseWord(key: number): void;
  kill(key: number): void;
  reprint(key: number): void;
}

/** System V's: every byte echoes as itself, and erasing counts keystrokes, not columns. */
export class PlainEcho implements Echo {
  constructor(protected readonly tty: SystemVTty) {}

  key(cell: number): void {
    const on = this.tty.lflag & L.ECHO;
    this.tty.trace?.(
      on ? { type: 'echo', style: 'plain', why: 'ECHO' } : { type: 'echo', style: 'none', why: '-ECHO' },
    );
    if (on) this.show(cell & BYTE);
  }

  entered(cell: number): void {
    if (cell & EOF_MARK) return;
    if (!echoNewlineAlone(this.tty, cell)) this.key(cell);
  }

  unquote(): void {
    removeQuote(this.tty);
  }

  erase(key: number): void {
    const { tty } = this;
    if (tty.input.line === 0) return tty.trace?.({ type: 'erase', removed: '' });
    const { length, width } = tty.lastCharacter();
    const removed = Array.from({ length }, () => tty.input.pop()).reverse();
    tty.trace?.({ type: 'erase', removed: textOf(removed), why: 'ICANON' });
    if (tty.lflag & L.ECHOE) this.#rubOut(width);
    else if (tty.lflag & L.ECHO) {
      tty.trace?.({ type: 'echo', style: 'key', why: '-ECHOE' });
      this.show(key);
    } else this.key(key);
  }

  eraseWord(key: number): void {
    const { input } = this.tty;
    if (input.line === 0) return this.erase(key);
    while (input.line > 0 && isBlank(input.last & BYTE)) this.erase(key);
    while (input.line > 0 && !isBlank(input.last & BYTE)) this.erase(key);
  }

  kill(key: number): void {
    const { tty } = this;
    const removed = tty.input.removeLine();
    tty.trace?.({ type: 'erase', removed: textOf(removed), why: 'ICANON' });
    this.key(key);
    if (!(tty.lflag & L.ECHOK)) return;
    tty.trace?.({ type: 'echo', style: 'newline', why: 'ECHOK' });
    tty.put(NL);
  }

  reprint(key: number): void {
    const { tty } = this;
    const on = tty.lflag & L.ECHO;
    tty.trace?.({ type: 'echo', style: 'reprint' });
    if (on) this.show(key);
    tty.put(NL);
    if (on) for (const cell of tty.input.lineCells()) this.show(cell & BYTE);
  }

  protected show(byte: number): void {
    this.tty.put(byte);
  }

  /** Without ECHO the terminal is taken to have backed up by itself. */
  #rubOut(width: number): void {
    const { tty } = this;
    const on = tty.lflag & L.ECHO;
    tty.trace?.(
      on ? { type: 'echo', style: 'rubout', why: 'ECHOE' } : { type: 'echo', style: 'blank', why: 'ECHOE -ECHO' },
    );
    for (let column = 0; column < width; column++) for (const byte of on ? [BS, SP, BS] : [SP, BS]) tty.put(byte);
  }
}

/** ECHONL: gives whether this cell was an NL that is echoed although ECHO is off. */
export function echoNewlineAlone(tty: SystemVTty, cell: number): boolean {
  if (cell !== (NL | LINE_END) || (tty.lflag & (L.ECHO | L.ECHONL)) !== L.ECHONL) return false;
  tty.trace?.({ type: 'echo', style: 'newline', why: 'ECHONL' });
  tty.put(NL);
  return true;
}

/** Takes a quoting character out of the line, and leaves it on the screen. */
export function removeQuote(tty: SystemVTty): void {
  tty.input.pop();
  tty.trace?.({ type: 'unqueue', count: 1, cause: 'quote' });
}

/**
 * Glass terminals from before the ANSI standard. Their commands are those of the entries `adm3a` and `hz1500`
 * in ncurses 6.4's terminfo. What they do with a command that is not listed there is our own model.
 */
import { BEL, BS, CR, ESC, NL, SP, TILDE, chr, code, ctrl, isControl } from '../ascii.ts';
import type { Chassis, Display } from './screen.ts';

const COLUMNS = 80;
const ROWS = 24;

abstract class DumbDisplay implements Display {
  #column = 0;
  /** The bytes so far of a command that has several. */
  #command: number[] = [];

  constructor(private readonly chassis: Chassis) {}

  /** Carries out a command, or gives false if it needs more bytes. */
  protected abstract obey(command: number[]): boolean;
  protected abstract beginsCommand(byte: number): boolean;

  show(byte: number): number {
    if (this.#command.length > 0 || this.beginsCommand(byte)) {
      this.#command.push(byte);
      if (this.obey(this.#command)) this.#command = [];
    } else if (byte === BEL) this.chassis.screen?.bell();
    else if (byte === CR) this.draw('\r', 0);
    else if (byte === NL) this.draw('\n');
    else if (byte === BS) this.draw('\b', Math.max(0, this.#column - 1));
    else if (!isControl(byte)) this.advance(chr(byte));
    return 0;
  }

  protected draw(text: string, column = this.#column): void {
    this.#column = column;
    this.chassis.screen?.write(text);
  }

  /** The cursor wraps as soon as it leaves the last column. */
  protected advance(text: string): void {
    this.draw(text, this.#column + 1);
    if (this.#column === COLUMNS) this.draw('\r\n', 0);
  }

  protected moveTo(row: number, column: number): void {
    const within = (place: number, size: number): number => Math.max(0, Math.min(place, size - 1));
    this.draw(`\x1b[${within(row, ROWS) + 1};${within(column, COLUMNS) + 1}H`, within(column, COLUMNS));
  }

  protected clear(): void {
    this.draw('\x1b[H\x1b[2J', 0);
  }
}

export class Adm3aDisplay extends DumbDisplay {
  protected beginsCommand(byte: number): boolean {
    return byte === ESC || (isControl(byte) && 'KLZ^'.includes(chr(byte ^ 0x40)));
  }

  protected obey([first, second, row, column]: (number | undefined)[]): boolean {
    if (first === ctrl('K')) this.draw('\x1b[A');
    else if (first === ctrl('L')) this.advance('\x1b[C');
    else if (first === ctrl('Z')) this.clear();
    else if (first === ctrl('^')) this.moveTo(0, 0);
    else if (row !== undefined && column !== undefined) this.moveTo(row - SP, column - SP);
    else return second !== undefined && second !== code('=');
    return true;
  }
}

/** By the control character that follows a tilde. */
const HAZELTINE_DRAWS: Record<string, string | undefined> = {
  K: '\x1b[B',
  L: '\x1b[A',
  O: '\x1b[K',
  X: '\x1b[J',
  _: '\x1b[1m',
  Y: '\x1b[m',
};

export class HazeltineDisplay extends DumbDisplay {
  protected beginsCommand(byte: number): boolean {
    return byte === TILDE || byte === ctrl('P');
  }

  /** A tilde and the byte after it are never shown, whether or not they make a command. */
  protected obey([first, command, column, row]: (number | undefined)[]): boolean {
    if (first === ctrl('P')) this.advance('\x1b[C');
    else if (command === ctrl('Z')) this.draw('\x1b[L\r', 0);
    else if (command === ctrl('S')) this.draw('\x1b[M\r', 0);
    else if (command === ctrl('\\')) this.clear();
    else if (command === ctrl('R')) this.moveTo(0, 0);
    else if (row !== undefined && column !== undefined) this.moveTo(row % 32, column % 96);
    else if (command === undefined || command === ctrl('Q')) return false;
    else this.draw(HAZELTINE_DRAWS[chr(command ^ 0x40)] ?? '');
    return true;
  }
}

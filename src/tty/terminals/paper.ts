/** Printing terminals. Nothing is ever unprinted, and the carriage takes time to come back. */
import { BEL, BS, CR, NL, SP, chr, isControl } from '../ascii.ts';
import type { Chassis, Display } from './screen.ts';

abstract class Printer implements Display {
  protected column = 0;

  constructor(
    protected readonly chassis: Chassis,
    protected readonly columns: number,
  ) {}

  abstract show(byte: number): number;

  /** At the right margin the carriage stops, and characters pile up. */
  protected print(byte: number, at = this.column): void {
    if (byte !== SP) this.chassis.screen?.strike(at, chr(byte));
    this.moveTo(Math.min(this.column + 1, this.columns - 1));
  }

  protected moveTo(column: number): void {
    this.column = column;
    this.chassis.screen?.carriage(column);
  }

  protected control(byte: number): void {
    if (byte === NL) this.chassis.screen?.feed();
    else if (byte === BEL) this.chassis.screen?.bell();
  }
}

/** An owner's figure for a whole line. That a shorter one takes less in proportion is our own model. */
const TELETYPE_RETURN_MS = 250;

/** It has no buffer: what arrives while the carriage flies back is printed wherever the carriage is. */
export class Teletype extends Printer {
  #return = { from: 0, at: 0 };

  show(byte: number): number {
    if (byte === CR) {
      this.#return = { from: Math.max(this.column, this.#flying()), at: this.chassis.ms };
      this.moveTo(0);
    } else if (isControl(byte)) this.control(byte);
    else this.print(byte >= 0x60 ? byte - 0x20 : byte, Math.max(this.column, this.#flying()));
    return 0;
  }

  #flying(): number {
    const { from, at } = this.#return;
    const place = from - ((this.chassis.ms - at) / TELETYPE_RETURN_MS) * this.columns;
    return Math.round(Math.max(0, place) * 10) / 10;
  }
}

/** The return is a recollection, not a confirmed figure. */
const DECWRITER_RETURN_MS = 500;
const CATCH_UP_MS = 1000 / 60;

/** It holds what arrives during a return, then prints at twice the usual rate to catch up. */
export class Decwriter extends Printer {
  show(byte: number): number {
    const from = this.column;
    if (byte === CR) this.moveTo(0);
    else if (byte === BS) this.moveTo(Math.max(0, from - 1));
    else if (isControl(byte)) this.control(byte);
    else this.print(byte);
    return byte === CR ? (DECWRITER_RETURN_MS * from) / this.columns : CATCH_UP_MS;
  }
}

/** XSCAN: the terminal sends a PC keyboard's scan codes (set 1), and the driver makes ASCII of them. */
import { BS, DEL, code, isLower, isUpper } from '../../ascii.ts';
import type { Stage } from '../../driver/system-v/stages.ts';
import type { SystemVTty } from '../../driver/system-v/tty.ts';
import { XSCAN } from '../aix-termio.ts';

/** By scan code. A NUL stands for a key that gives no character. */
const PLAIN = "\0\x1b1234567890-=\b\tqwertyuiop[]\r\0asdfghjkl;'`\0\\zxcvbnm,./\0*\0 ";
const SHIFTED = '\0\x1b!@#$%^&*()_+\b\tQWERTYUIOP{}\r\0ASDFGHJKL:"~\0|ZXCVBNM<>?\0*\0 ';
const LEFT_SHIFT = 0x2a;
const RIGHT_SHIFT = 0x36;
const CTRL = 0x1d;
const CAPS_LOCK = 0x3a;
const RELEASE = 0x80;

export class Keyboard {
  readonly #down = new Set<number>();
  #capsLock = false;

  /** The character that a scan code gives, if any. */
  translate(scan: number): number | undefined {
    if (scan === CAPS_LOCK) this.#capsLock = !this.#capsLock;
    if (scan & RELEASE) this.#down.delete(scan - RELEASE);
    else this.#down.add(scan);
    const plain = PLAIN.charCodeAt(scan);
    if (!plain) return undefined;
    const shift = this.#down.has(LEFT_SHIFT) || this.#down.has(RIGHT_SHIFT);
    const byte = shift !== (this.#capsLock && isLower(plain)) ? code(SHIFTED[scan]) : plain;
    if (!this.#down.has(CTRL)) return byte;
    if (byte === BS) return DEL;
    return isLower(byte) || isUpper(byte) || '@[\\]^_'.includes(String.fromCharCode(byte)) ? byte & 0x1f : byte;
  }
}

export const scanCodes: Stage<SystemVTty & { keyboard: Keyboard }> = (tty, cell, next) => {
  if (!(tty.lflag & XSCAN)) return next(cell);
  const byte = tty.keyboard.translate(cell);
  if (byte === undefined) tty.drop(cell, 'scan code', 'XSCAN');
  else next(tty.mapped(cell, byte, 'XSCAN'));
};

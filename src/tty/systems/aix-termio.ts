/** The structs that AIX PS/2 and AIX 4 share. */
import { DEL, NUL, ctrl } from '../ascii.ts';
import type { SystemVTty } from '../driver/system-v/tty.ts';
import type { Struct } from '../kernel/calls/call.ts';
import { bits, flagWord, struct, uchar, type Names, type Slot } from '../structs/shape.ts';
import {
  CONTROL_FLAGS,
  FIRST_SLOTS,
  INPUT_FLAGS,
  LOCAL_FLAGS,
  OUTPUT_FLAGS,
  TOSTOP,
  spareSlots,
} from '../structs/termio.ts';
import type { Termios } from '../structs/termio.ts';

export const ASCEDIT = 0o20000;
export const XSCAN = 0o400;

/** How many characters `struct termio` has. */
const NCC = 8;

export const AIX_SLOTS: Slot[] = [
  ...FIRST_SLOTS,
  ...spareSlots(6, 2),
  { name: 'VSTART', role: 'start' },
  { name: 'VSTOP', role: 'stop' },
  { name: 'VSUSP', role: 'susp' },
  { name: 'VDSUSP', role: 'dsusp' },
  { name: 'VREPRINT', role: 'rprnt' },
  { name: 'VDISCARD', role: 'discard' },
  { name: 'VWERASE', role: 'werase' },
  { name: 'VLNEXT', role: 'lnext' },
];

export const AIX_CHARS = [DEL, ...[...'VHUD'].map(ctrl), NUL, 0, 0, ...[...'QSZYROW'].map(ctrl), 0xff];

export const AIX_MODE_WORDS = {
  c_iflag: flagWord([...INPUT_FLAGS, ...bits({ ASCEDIT })]),
  c_oflag: flagWord(OUTPUT_FLAGS),
  c_cflag: flagWord(CONTROL_FLAGS),
  c_lflag: flagWord([...LOCAL_FLAGS, ...bits({ XSCAN, TOSTOP })]),
};

export type Termio = Termios & { c_line: number };

export function termioStruct<T extends SystemVTty & { discipline: number }>(disciplines?: Names): Struct<T> {
  return {
    name: 'termio',
    shape: struct({
      ...AIX_MODE_WORDS,
      c_line: uchar(disciplines),
      c_cc: { kind: 'chars', slots: AIX_SLOTS.slice(0, NCC) },
    }),
    get: 'TCGETA',
    set: 'TCSETA',
    read: (tty) => ({ ...tty.modes, c_line: tty.discipline, c_cc: tty.cc.slice(0, NCC) }),
  };
}

/** The modes, with the characters that a termio does not reach left as they are. */
export const wholeModes = (tty: SystemVTty, modes: Termios): Termios => ({
  ...modes,
  c_cc: [...modes.c_cc, ...tty.cc.slice(modes.c_cc.length)],
});

/** The characters after open, as stty's words. */
export const AIX_USUAL = 'intr ^? quit ^V erase ^H kill ^U susp ^Z';

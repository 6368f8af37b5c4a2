import { DEL, NUL, code, ctrl } from '../../ascii.ts';
import { bits, flagWord, struct, type Slot } from '../../structs/shape.ts';
import {
  CONTROL_FLAGS,
  FIRST_SLOTS,
  INPUT_FLAGS,
  LOCAL_FLAGS,
  OUTPUT_FLAGS,
  TOSTOP,
  spareSlots,
} from '../../structs/termio.ts';

export const RISCOS_C = { CNEW_RTSCTS: 0o20000, LOBLK: 0o40000, CNEW_MDMBUF: 0o100000 } as const;
export const RISCOS_L = { IEXTEN: 0o400, LNEW_FLUSHO: 0o10000, TOSTOP } as const;

export const OFF = 0xff;
export const V_SAVED_EOF = 17;
export const V_SAVED_EOL = 18;

export const SLOTS: Slot[] = [
  ...FIRST_SLOTS,
  { name: 'VEOL2', role: 'eol2' },
  { name: 'VSWTCH', role: 'swtch' },
  { name: 'V_START', role: 'start' },
  { name: 'V_STOP', role: 'stop' },
  { name: 'V_SUSP', role: 'susp' },
  { name: 'V_DSUSP', role: 'dsusp' },
  { name: 'V_RPRNT', role: 'rprnt' },
  { name: 'V_FLUSH', role: 'discard' },
  { name: 'V_WERAS', role: 'werase' },
  { name: 'V_LNEXT', role: 'lnext' },
  { name: 'V_STATUS', role: 'status' },
  { name: 'V_SAVED_EOF' },
  { name: 'V_SAVED_EOL' },
  ...spareSlots(19, 4),
];

const AFTER_OPEN: Record<string, number> = {
  intr: DEL,
  quit: ctrl('\\'),
  erase: code('#'),
  kill: code('@'),
  eof: ctrl('D'),
  eol: NUL,
  eol2: NUL,
  start: ctrl('Q'),
  stop: ctrl('S'),
  rprnt: ctrl('R'),
  discard: ctrl('O'),
  werase: ctrl('W'),
  lnext: code('\\'),
};

export const CHARS = SLOTS.map(({ role = '' }) => AFTER_OPEN[role] ?? OFF);

export const TERMIOS = struct({
  c_iflag: flagWord(INPUT_FLAGS),
  c_oflag: flagWord(OUTPUT_FLAGS),
  c_cflag: flagWord([...CONTROL_FLAGS, ...bits(RISCOS_C)]),
  c_lflag: flagWord([...LOCAL_FLAGS, ...bits(RISCOS_L)]),
  c_cc: { kind: 'chars', slots: SLOTS },
});

/** The four mode words of System V, which POSIX and Linux kept. Each system adds a few bits of its own. */
import { bits, field, type Flag, type Slot } from './shape.ts';
import { SPEEDS } from './speeds.ts';

export const I = {
  IGNBRK: 0o1,
  BRKINT: 0o2,
  IGNPAR: 0o4,
  PARMRK: 0o10,
  INPCK: 0o20,
  ISTRIP: 0o40,
  INLCR: 0o100,
  IGNCR: 0o200,
  ICRNL: 0o400,
  IUCLC: 0o1000,
  IXON: 0o2000,
  IXANY: 0o4000,
  IXOFF: 0o10000,
} as const;

export const O = {
  OPOST: 0o1,
  OLCUC: 0o2,
  ONLCR: 0o4,
  OCRNL: 0o10,
  ONOCR: 0o20,
  ONLRET: 0o40,
  OFILL: 0o100,
  OFDEL: 0o200,
} as const;

export const NLDLY = { NL0: 0, NL1: 0o400 } as const;
export const CRDLY = { CR0: 0, CR1: 0o1000, CR2: 0o2000, CR3: 0o3000 } as const;
export const TABDLY = { TAB0: 0, TAB1: 0o4000, TAB2: 0o10000, TAB3: 0o14000 } as const;
export const BSDLY = { BS0: 0, BS1: 0o20000 } as const;
export const VTDLY = { VT0: 0, VT1: 0o40000 } as const;
export const FFDLY = { FF0: 0, FF1: 0o100000 } as const;

export const CBAUD = 0o17;
export const CSIZE = { CS5: 0, CS6: 0o20, CS7: 0o40, CS8: 0o60 } as const;
export const C = { CSTOPB: 0o100, CREAD: 0o200, PARENB: 0o400, PARODD: 0o1000, HUPCL: 0o2000, CLOCAL: 0o4000 } as const;

export const L = {
  ISIG: 0o1,
  ICANON: 0o2,
  XCASE: 0o4,
  ECHO: 0o10,
  ECHOE: 0o20,
  ECHOK: 0o40,
  ECHONL: 0o100,
  NOFLSH: 0o200,
} as const;

/** TOSTOP, where the System V drivers keep it. */
export const TOSTOP = 0o100000;

export const INPUT_FLAGS: Flag[] = bits(I);
export const OUTPUT_FLAGS: Flag[] = [
  ...bits(O),
  ...Object.entries({ NLDLY, CRDLY, TABDLY, BSDLY, VTDLY, FFDLY }).map(([name, choices]) => field(name, choices)),
];
export const CONTROL_FLAGS: Flag[] = [field('CBAUD', SPEEDS), field('CSIZE', CSIZE), ...bits(C)];
export const LOCAL_FLAGS: Flag[] = bits(L);

export const VEOF = 4;
export const VEOL = 5;

/** The six characters that every System V `c_cc` starts with. */
export const FIRST_SLOTS: Slot[] = [
  { name: 'VINTR', role: 'intr' },
  { name: 'VQUIT', role: 'quit' },
  { name: 'VERASE', role: 'erase' },
  { name: 'VKILL', role: 'kill' },
  { name: 'VEOF', role: 'eof', lodger: 'VMIN' },
  { name: 'VEOL', role: 'eol', lodger: 'VTIME' },
];

/** Slots that have only a number for a name. */
export const spareSlots = (first: number, count: number): Slot[] =>
  Array.from({ length: count }, (_, index) => ({ name: String(first + index) }));

/** The modes of a System V or Linux line. */
export type Termios = {
  c_iflag: number;
  c_oflag: number;
  c_cflag: number;
  c_lflag: number;
  c_cc: number[];
};

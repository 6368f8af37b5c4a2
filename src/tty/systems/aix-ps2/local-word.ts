/** Six bits of the local mode word are not stored: they are termio's bits under other names (tcgetattr(3), p.2). */
import { XON } from '../../ascii.ts';
import { passesEightBits } from '../../driver/system-v/sgtty-view.ts';
import type { SystemVTty } from '../../driver/system-v/tty.ts';
import { LOCAL, LPASS8 } from '../../structs/sgtty.ts';
import { withBits, withField } from '../../structs/shape.ts';
import { C, CSIZE, I, L, TOSTOP, type Termios } from '../../structs/termio.ts';

const TWINS = [
  { local: LOCAL.LCRTERA, word: 'c_lflag', bit: L.ECHOE },
  { local: LOCAL.LNOHANG, word: 'c_cflag', bit: C.CLOCAL },
  { local: LOCAL.LNOFLSH, word: 'c_lflag', bit: L.NOFLSH },
  { local: LOCAL.LTOSTOP, word: 'c_lflag', bit: TOSTOP },
] as const;

export const MIRRORED = TWINS.reduce((all: number, { local }) => all | local, LOCAL.LDECCTQ | LPASS8);

export function mirroredBits(tty: SystemVTty): number {
  const { modes } = tty;
  const decctq = !(tty.iflag & I.IXANY) && tty.char('start') === XON ? LOCAL.LDECCTQ : 0;
  const pass8 = passesEightBits(tty.cflag, tty.iflag) ? LPASS8 : 0;
  return TWINS.reduce((all, { local, word, bit }) => (modes[word] & bit ? all | local : all), decctq | pass8);
}

/** The modes after setting the local word. Only a bit that changes is written through. */
export function writeThrough(tty: SystemVTty, local: number): Termios {
  const { modes } = tty;
  const changed = local ^ mirroredBits(tty);
  for (const twin of TWINS) modes[twin.word] = withBits(modes[twin.word], twin.bit, (local & twin.local) !== 0);
  if (changed & LOCAL.LDECCTQ) modes.c_iflag = withBits(modes.c_iflag, I.IXANY, !(local & LOCAL.LDECCTQ));
  if (changed & LPASS8) {
    modes.c_iflag = withBits(modes.c_iflag, I.ISTRIP, !(local & LPASS8));
    if (local & LPASS8) modes.c_cflag = withField(modes.c_cflag, CSIZE.CS8 | C.PARENB, CSIZE.CS8);
    else modes.c_cflag = withField(modes.c_cflag, CSIZE.CS8 | C.PARENB | C.PARODD, CSIZE.CS7 | C.PARENB);
  }
  return modes;
}

import type { LinuxTty } from '../../driver/linux/tty.ts';
import type { Calls, Struct } from '../../kernel/calls/call.ts';
import { MESSAGE_CALLS, descriptorCalls } from '../../kernel/calls/descriptors.ts';
import { COMMON_IOCTLS, LINE_IOCTLS, winsize } from '../../kernel/calls/terminal.ts';
import { TERMIOS_CALLS, controlFlow, drainOrBreak, flushQueues, posixCalls } from '../../kernel/calls/termio.ts';
import { LINUX_TERMIOS } from '../../structs/linux.ts';
import type { Termios } from '../../structs/termio.ts';

const termios: Struct<LinuxTty> = {
  ...TERMIOS_CALLS,
  shape: LINUX_TERMIOS,
  read: (tty) => ({ ...tty.modes, c_line: tty.discipline }),
};

const prepare = (tty: LinuxTty, value: Termios & { c_line: number }) => (): void => {
  tty.discipline = value.c_line;
  tty.setModes(value);
};

export const structs: Struct<LinuxTty>[] = [termios, winsize];

export const ioctls: Calls<LinuxTty> = {
  TCFLSH: flushQueues,
  TCXONC: controlFlow('TCION'),
  TCSBRK: drainOrBreak,
  ...LINE_IOCTLS,
  ...COMMON_IOCTLS,
  // Linux lets a background process make these two.
  TIOCSWINSZ: { ...COMMON_IOCTLS.TIOCSWINSZ, changes: false },
  TIOCSTI: { ...COMMON_IOCTLS.TIOCSTI, changes: false },
};

export const calls: Calls<LinuxTty> = {
  ...posixCalls(termios, prepare),
  ...descriptorCalls(0o4000, 0o20000),
  ...MESSAGE_CALLS,
};

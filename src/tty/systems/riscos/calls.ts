import type { Calls, Struct } from '../../kernel/calls/call.ts';
import { MESSAGE_CALLS, descriptorCalls } from '../../kernel/calls/descriptors.ts';
import { charsIoctls, mappedSgttyb, sgttybIoctls, tchars } from '../../kernel/calls/sgtty.ts';
import { COMMON_IOCTLS, winsize } from '../../kernel/calls/terminal.ts';
import { TERMIOS_CALLS, posixCalls } from '../../kernel/calls/termio.ts';
import type { Termios } from '../../structs/termio.ts';
import { TERMIOS } from './termios.ts';
import type { RiscosTty } from './tty.ts';

export const termios: Struct<RiscosTty> = { ...TERMIOS_CALLS, shape: TERMIOS, read: (tty) => tty.modes };

export const structs: Struct<RiscosTty>[] = [termios, mappedSgttyb, tchars, winsize];

export const ioctls: Calls<RiscosTty> = {
  ...sgttybIoctls<RiscosTty>(mappedSgttyb, (tty, value) => tty.setSgttyb(value)),
  ...charsIoctls(tchars),
  ...COMMON_IOCTLS,
};

export const calls: Calls<RiscosTty> = {
  ...posixCalls(termios, (tty, modes: Termios) => () => tty.setTermios(modes)),
  ...descriptorCalls(),
  ...MESSAGE_CALLS,
};

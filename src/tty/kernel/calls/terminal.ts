/** The ioctls that mean the same over every driver. */
import { code } from '../../ascii.ts';
import { CallError } from '../../driver/sleep.ts';
import { int } from '../../structs/shape.ts';
import { WINSIZE, type Winsize } from '../../structs/winsize.ts';
import { accessors, type Call, type Calls, type Context, type Struct } from './call.ts';

export const winsize: Struct = {
  name: 'winsize',
  shape: WINSIZE,
  get: 'TIOCGWINSZ',
  set: 'TIOCSWINSZ',
  read: (tty) => tty.winsize,
};

export const getGroup: Call = {
  value: { kind: 'group' },
  run({ kernel }): string | number {
    const { foreground } = kernel.port;
    return kernel.processes.find(({ pid }) => pid === foreground)?.name ?? foreground;
  },
};

export const setGroup: Call = {
  arg: { kind: 'group' },
  changes: true,
  run({ kernel }, group: string | number): void {
    const pgrp = typeof group === 'number' ? group : kernel.processes.find(({ name }) => name === group)?.pgrp;
    if (pgrp === undefined) throw new CallError('ESRCH');
    kernel.port.setForeground(pgrp);
  },
};

export const countReadable: Call = { value: int(), run: ({ tty }) => tty.readable() };

function fakeInput({ tty, process }: Context, byte: string): void {
  if (!process.controlling && !process.root && process.kind !== 'observer') throw new CallError('EACCES');
  tty.fakeInput(code(byte));
}

/** TIOCNOTTY. Most systems take it only on a descriptor from `/dev/tty`. */
export function giveUpTerminal(through: '/dev/tty' | 'any descriptor'): Call {
  return {
    run({ process, file }): void {
      if (through === '/dev/tty' && file.path !== through) throw new CallError('EINVAL');
      [process.controlling, process.pgrp] = [false, 0];
    },
  };
}

export const COMMON_IOCTLS: Calls = {
  ...accessors(winsize, (tty, size: Winsize) => tty.resize(size)),
  TIOCGPGRP: getGroup,
  TIOCSPGRP: setGroup,
  TIOCNOTTY: giveUpTerminal('/dev/tty'),
  TIOCSTI: { arg: { kind: 'text', length: 1 }, changes: true, run: fakeInput },
  TIOCOUTQ: { value: int(), run: ({ tty }) => tty.output.length },
  FIONREAD: countReadable,
  FIONBIO: { arg: int(), needs: 'descriptor', run: ({ file }, on: number) => void (file.nonblocking = on !== 0) },
  FIOASYNC: { arg: int(), needs: 'descriptor', run: ({ file }, on: number) => void (file.async = on !== 0) },
};

function holdBreak({ tty }: Context, on: boolean): void {
  tty.host.line.out.holdBreak(on);
  tty.output.start();
}

/** Berkeley's calls for the hardware, which others took over. */
export const LINE_IOCTLS: Calls = {
  TIOCEXCL: { run: ({ tty }) => void (tty.exclusive = true) },
  TIOCNXCL: { run: ({ tty }) => void (tty.exclusive = false) },
  TIOCSBRK: { run: (context) => holdBreak(context, true) },
  TIOCCBRK: { run: (context) => holdBreak(context, false) },
};

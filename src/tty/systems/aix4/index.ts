import { BS } from '../../ascii.ts';
import { winsize } from '../../kernel/calls/terminal.ts';
import { POSIX_JOB_CONTROL } from '../../kernel/job-control.ts';
import { systemV } from '../../stty/dialects.ts';
import { AIX_USUAL } from '../aix-termio.ts';
import type { Profile } from '../profile.ts';
import { calls, ioctls, structs, termios } from './calls.ts';
import { Aix4Tty } from './tty.ts';

export const aix4: Profile<Aix4Tty> = {
  name: 'AIX 4',
  createTty: (host, adapter) => new Aix4Tty(host, adapter === '64-port'),
  adapters: ['sio', '8-port', '16-port', '64-port'],
  disabled: 0xff,
  structs,
  ioctls,
  calls,
  lacking: 'EINVAL',
  jobControl: POSIX_JOB_CONTROL,
  stty: systemV([termios, winsize], AIX_USUAL),
  usualModes: 'sane',
  erase: BS,
  shell: 'sh',
};

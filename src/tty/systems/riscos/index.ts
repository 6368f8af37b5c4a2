import { BS } from '../../ascii.ts';
import { winsize } from '../../kernel/calls/terminal.ts';
import { POSIX_JOB_CONTROL } from '../../kernel/job-control.ts';
import { systemV } from '../../stty/dialects.ts';
import type { Profile } from '../profile.ts';
import { calls, ioctls, structs, termios } from './calls.ts';
import { RiscosTty } from './tty.ts';

const USUAL = 'IEXTEN -LNEW_FLUSHO intr ^C quit ^\\ erase ^H kill ^U susp ^Z dsusp ^Y lnext ^V';

export const riscos: Profile<RiscosTty> = {
  name: 'RISC/os',
  createTty: (host) => new RiscosTty(host),
  disabled: 0xff,
  structs,
  ioctls,
  calls,
  lacking: 'EINVAL',
  jobControl: POSIX_JOB_CONTROL,
  stty: systemV([termios, winsize], USUAL, { spellings: { discard: 'flush' } }),
  usualModes: 'sane',
  erase: BS,
  shell: 'sh',
};

import { BS } from '../../ascii.ts';
import { descriptorCalls } from '../../kernel/calls/descriptors.ts';
import { BERKELEY_JOB_CONTROL } from '../../kernel/job-control.ts';
import { BERKELEY_USUAL, berkeley } from '../../stty/dialects.ts';
import type { Profile } from '../profile.ts';
import { ioctls, structs } from './calls.ts';
import { UtekTty } from './tty.ts';

export const utek: Profile<UtekTty> = {
  name: 'UTek',
  createTty: (host) => new UtekTty(host),
  disabled: 0xff,
  structs,
  ioctls,
  calls: descriptorCalls(),
  lacking: 'ENOTTY',
  jobControl: { ...BERKELEY_JOB_CONTROL, orphans: 'excused', excusedRead: 'end of file' },
  stty: berkeley(structs, { LDODTR: 'dodtr', LDOCTS: 'docts' }),
  usualModes: `${BERKELEY_USUAL} erase ^H`,
  erase: BS,
  shell: 'sh',
};

import { DEL } from '../../ascii.ts';
import { BerkeleyTty } from '../../driver/berkeley/tty.ts';
import { descriptorCalls } from '../../kernel/calls/descriptors.ts';
import { BERKELEY_JOB_CONTROL } from '../../kernel/job-control.ts';
import { BERKELEY_USUAL, berkeley } from '../../stty/dialects.ts';
import type { Profile } from '../profile.ts';
import { ioctls, structs } from './calls.ts';
import { BSD43 } from './tty.ts';

export const bsd43: Profile<BerkeleyTty> = {
  name: '4.3BSD',
  createTty: (host) => new BerkeleyTty(host, BSD43),
  disabled: 0xff,
  structs,
  ioctls,
  calls: descriptorCalls(),
  lacking: 'ENOTTY',
  jobControl: BERKELEY_JOB_CONTROL,
  stty: berkeley(structs),
  usualModes: `${BERKELEY_USUAL} erase ^?`,
  erase: DEL,
  shell: 'sh',
};

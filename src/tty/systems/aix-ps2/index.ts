import { BS } from '../../ascii.ts';
import { BERKELEY_JOB_CONTROL } from '../../kernel/job-control.ts';
import { reversible } from '../../stty/dialect.ts';
import { LOCAL_SPELLINGS, crt, systemV } from '../../stty/dialects.ts';
import { AIX_USUAL } from '../aix-termio.ts';
import type { Profile } from '../profile.ts';
import { calls, ioctls, structs, termios } from './calls.ts';
import { AixPs2Tty } from './tty.ts';

/** The words for bits of the local word that are termio's bits under other names. */
const MIRRORS = {
  lcrtera: 'ECHOE',
  lnohang: 'CLOCAL',
  nohang: 'CLOCAL',
  lnoflsh: 'NOFLSH',
  ltostop: 'TOSTOP',
  ldecctq: '-IXANY',
};

const stty = systemV([termios], `${AIX_USUAL} -XSCAN -litout -flusho -tilde -mdmbuf -page`, {
  spellings: { ...LOCAL_SPELLINGS, PAGE_ON: 'page', PAGE_BELL: 'pagebell' },
  unlisted: ['LCRTERA', 'LNOHANG', 'LNOFLSH', 'LTOSTOP', 'LDECCTQ', 'LPASS8'],
  combinations: {
    ...Object.fromEntries(Object.entries(MIRRORS).flatMap(([word, flag]) => Object.entries(reversible(word, flag)))),
    pass8: '-parity -ISTRIP',
    '-pass8': 'evenp ISTRIP',
    lpass8: 'pass8',
    '-lpass8': '-pass8',
    old: 'OTTYDISC',
    new: 'NTTYDISC',
    crt,
    newcrt: 'new crt',
    dec: 'newcrt decctlq erase ^? kill ^U intr ^C',
  },
});

export const aixPs2: Profile<AixPs2Tty> = {
  name: 'AIX PS/2',
  createTty: (host) => new AixPs2Tty(host),
  disabled: 0xff,
  structs,
  ioctls,
  calls,
  lacking: 'EINVAL',
  jobControl: { ...BERKELEY_JOB_CONTROL, openJoinsGroup: false },
  stty,
  usualModes: 'sane',
  erase: BS,
  shell: 'sh',
};

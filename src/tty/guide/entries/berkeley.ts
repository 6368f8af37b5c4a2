/** `sgttyb` and the local mode word. A bit that termio also has borrows that entry. */
import {
  BAD_PARITY,
  CARRIER_LOSS,
  ERASE,
  FLOOD,
  KILL,
  READ,
  SPEED,
  entry,
  reading,
  timing,
  typing,
  writing,
  writingAfter,
  type Entries,
} from './entry.ts';
import { TERMIO_ENTRIES as T } from './termio.ts';

const SGTTYB: Entries = {
  sg_ispeed: entry(
    'input speed',
    'It names the speed from the terminal. The line here has one speed, so set it together with sg_ospeed.',
    SPEED,
  ),
  sg_ospeed: { ...T.CBAUD, meaning: 'output speed' },
  TANDEM: T.IXOFF,
  CBREAK: entry(
    'read each key at once',
    'There are no lines and no editing. Signal keys, flow control and output processing still work.',
    typing('ab'),
    '-RAW',
  ),
  LCASE: entry(
    'the terminal has only capitals',
    'Capitals are read as small letters, and output is raised. A backslash marks a true capital.',
    typing('LS\r'),
  ),
  CRMOD: entry(
    'Return ends a line; NL is sent as CR NL',
    'A typed CR is read as NL, and NL goes out as both. Without this bit Return ends no line, and output forms a staircase.',
    typing('ab\r'),
    '-RAW',
  ),
  RAW: entry(
    'pass every byte untouched',
    'All eight bits go through at once, in both directions. No key is special, not even interrupt.',
    typing('{intr}'),
  ),
  ODDP: entry(
    'accept odd parity',
    'Alone, it drops characters with even parity. With both EVENP and ODDP, any parity passes.',
    reading(BAD_PARITY, { given: '-EVENP' }),
  ),
  EVENP: entry(
    'accept even parity',
    'Alone, it drops characters with odd parity. With both EVENP and ODDP, any parity passes.',
    reading(BAD_PARITY, { given: '-ODDP' }),
  ),
  NLDELAY: entry(
    T.NLDLY.meaning,
    'A printing terminal needs time to feed the paper. NL1 depends on the column, NL2 is fixed, and NL3 does nothing.',
    timing('a\nb\n', ['NL0', 'NL2']),
    'OPOST',
  ),
  TBDELAY: entry(
    T.TABDLY.meaning,
    'TAB1 pauses while the print head moves, and TAB2 does nothing. XTABS sends spaces instead, for a terminal with no tab stops.',
    writing('a\tb', { values: ['TAB0', 'XTABS'] }),
    'OPOST',
  ),
  CRDELAY: T.CRDLY,
  VTDELAY: T.FFDLY,
  BSDELAY: entry(T.BSDLY.meaning, 'It asks for time for the print head to step back.'),
};

const LOCAL: Entries = {
  LCRTBS: entry(
    'erase moves the cursor back',
    'Erase is echoed as a backspace, whichever key it is. The character stays on the screen unless LCRTERA is on too.',
    typing('a\tb{erase}{erase}', { given: '-local.LCRTERA' }),
    'ICANON ECHO',
  ),
  LPRTERA: { ...T.ECHOPRT, script: typing(`${ERASE}lo`, { given: '-local.LCRTERA' }), needs: 'ICANON ECHO -LCRTBS' },
  LCRTERA: T.ECHOE,
  LTILDE: entry(
    'send ~ as a backquote',
    'Hazeltine terminals take a tilde as the start of a command. The driver sends a backquote in its place.',
    writing('cd ~'),
    'OPOST',
  ),
  LMDMBUF: entry(
    'output waits for carrier',
    'Carrier becomes a flow control signal. Losing it stops output, and does not hang up.',
    CARRIER_LOSS,
  ),
  LLITOUT: entry(
    'send output untouched',
    'Output skips all processing, as in RAW. Input is still edited.',
    writing('one\ntwo\n'),
    'OPOST',
  ),
  LTOSTOP: { ...T.TOSTOP, needs: '' },
  LFLUSHO: T.LNEW_FLUSHO,
  LNOHANG: entry(
    'no hangup when carrier drops',
    'Losing the carrier normally sends SIGHUP. With this bit, programs are left running.',
    CARRIER_LOSS,
  ),
  LETXACK: entry('Diablo printer handshake', 'It names a way to pace a Diablo printer with ETX and ACK.'),
  LCRTKIL: { ...T.ECHOKE, script: typing(KILL, { given: 'LCRTBS' }), needs: 'ICANON ECHO' },
  LPASS8: entry(
    'keep all 8 bits of input',
    'Characters have eight data bits and no parity. Editing and signals still work, as they do not in RAW.',
    typing('caf\xe9\r'),
  ),
  LCTLECH: T.ECHOCTL,
  LPENDIN: entry(
    'retype waiting input',
    'At the next read or key, the unfinished line is taken again as if newly typed. The bit then clears itself.',
    {
      setup: [{ type: 'abc' }],
      steps: [READ],
      action: 'With abc already typed, a program starts to read.',
    },
  ),
  LDECCTQ: {
    ...T.IXANY,
    meaning: 'only ^Q restarts output',
    about: 'Stopped output waits for the start character. Without this bit any key frees it.',
  },
  LNOFLSH: T.NOFLSH,
  LDODTR: entry(
    'drop DTR when input is nearly full',
    'DTR becomes a flow control signal. It rises again once the input has been read.',
    FLOOD,
  ),
  LDOCTS: entry(
    'output waits for CTS',
    'The terminal can pause the host by dropping CTS. No byte is needed, so it is safe for binary data.',
    writingAfter('cts-off'),
  ),
};

export const BERKELEY_ENTRIES: Entries = { ...SGTTYB, ...LOCAL };

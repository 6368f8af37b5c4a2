import type { BerkeleyTty } from '../../driver/berkeley/tty.ts';
import type { Blocking } from '../../driver/sleep.ts';
import { accessors, setter, type Calls, type Struct } from '../../kernel/calls/call.ts';
import {
  berkeleyIoctls,
  disciplineIoctls,
  disciplineStruct,
  localStruct,
  ltchars,
  nativeSgttyb,
  tchars,
} from '../../kernel/calls/sgtty.ts';
import { COMMON_IOCTLS, winsize } from '../../kernel/calls/terminal.ts';
import { LOCAL_WORD, NTTYDISC, OTTYDISC, SG, type Sgttyb } from '../../structs/sgtty.ts';

const DISCIPLINES = { OTTYDISC, NTTYDISC };
const local = localStruct(LOCAL_WORD);

/** Unlike what the manuals say, speeds, erase and kill change before any wait. */
function* setSgttyb(tty: BerkeleyTty, value: Sgttyb, waits: boolean): Blocking {
  tty.setSpeedsAndChars(value);
  if (waits) {
    yield* tty.drain();
    tty.flushInput('call');
  }
  tty.setFlags(value.sg_flags, !waits);
}

export const structs: Struct<BerkeleyTty>[] = [
  nativeSgttyb,
  local,
  tchars,
  ltchars,
  disciplineStruct(DISCIPLINES),
  winsize,
];

export const ioctls: Calls<BerkeleyTty> = {
  ...accessors(nativeSgttyb, (tty, value: Sgttyb) =>
    setSgttyb(tty, value, ((tty.flags | value.sg_flags) & SG.RAW) !== 0),
  ),
  TIOCSETP: setter(nativeSgttyb, (tty, value: Sgttyb) => setSgttyb(tty, value, true)),
  ...disciplineIoctls(DISCIPLINES),
  ...berkeleyIoctls(local),
  ...COMMON_IOCTLS,
};

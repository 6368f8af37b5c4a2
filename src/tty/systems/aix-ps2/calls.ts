import { CallError } from '../../driver/sleep.ts';
import { modesFromSgttyb } from '../../driver/system-v/sgtty-view.ts';
import { accessors, getter, setter, type Calls, type Context, type Struct } from '../../kernel/calls/call.ts';
import { MESSAGE_CALLS, descriptorCalls } from '../../kernel/calls/descriptors.ts';
import {
  berkeleyIoctls,
  disciplineIoctls,
  disciplineStruct,
  localStruct,
  ltchars,
  mappedSgttyb,
  sgttybIoctls,
  tchars,
} from '../../kernel/calls/sgtty.ts';
import { COMMON_IOCTLS, countReadable, winsize } from '../../kernel/calls/terminal.ts';
import {
  TERMIOS_CALLS,
  check,
  controlFlow,
  drainOrBreak,
  posixCalls,
  termioIoctls,
} from '../../kernel/calls/termio.ts';
import { LOCAL_WORD, NTTYDISC } from '../../structs/sgtty.ts';
import { bits, field, flagWord, int, struct, uchar } from '../../structs/shape.ts';
import { WINSIZE, type Winsize } from '../../structs/winsize.ts';
import { AIX_MODE_WORDS, AIX_SLOTS, termioStruct, wholeModes, type Termio } from '../aix-termio.ts';
import { MIRRORED } from './local-word.ts';
import { DISCIPLINES, type AixPs2Tty } from './tty.ts';

const PAGE = { PAGE_ON: 1, PAGE_OFF: 2 };
const PAGE_MSK = 3;
const PAGE_SETL = 4;
const PAGE_BELL = 8;
const TCLOG = { TCLOG_ON: 1, TCLOG_QID: 2 };

type Termios = Termio & { c_bflag: number; c_winsize: Winsize; c_length: number; c_pgflag: number };

const termio = termioStruct<AixPs2Tty>(DISCIPLINES);

export const termios: Struct<AixPs2Tty> = {
  ...TERMIOS_CALLS,
  shape: struct({
    ...AIX_MODE_WORDS,
    c_reserved: { kind: 'reserved', length: 4 },
    c_bflag: LOCAL_WORD,
    c_winsize: WINSIZE,
    c_length: uchar(),
    c_pgflag: flagWord(bits({ PAGE_ON: PAGE.PAGE_ON, PAGE_BELL }), 8),
    c_line: uchar(DISCIPLINES),
    c_cc: { kind: 'chars', slots: AIX_SLOTS },
  }),
  read: (tty) => ({
    ...tty.modes,
    c_reserved: [0, 0, 0, 0],
    c_bflag: tty.localWord,
    c_winsize: tty.winsize,
    c_length: tty.pager.length,
    c_pgflag: (tty.pager.on ? PAGE.PAGE_ON : 0) | (tty.pager.rings ? PAGE_BELL : 0),
    c_line: tty.discipline,
  }),
};

function prepareTermio(tty: AixPs2Tty, value: Termio): () => void {
  check(value.c_line, NTTYDISC);
  return () => {
    tty.setDiscipline(value.c_line);
    tty.setTermios(wholeModes(tty, value));
  };
}

function prepareTermios(tty: AixPs2Tty, value: Termios): () => void {
  const setTermio = prepareTermio(tty, value);
  return () => {
    tty.bflag = value.c_bflag & ~MIRRORED;
    tty.pager.length = value.c_length;
    tty.pager.on = (value.c_pgflag & PAGE.PAGE_ON) !== 0;
    tty.pager.rings = (value.c_pgflag & PAGE_BELL) !== 0;
    tty.resize(value.c_winsize);
    setTermio();
  };
}

const page: Struct<AixPs2Tty> = {
  name: 'tty_page',
  shape: struct({ tp_flags: flagWord([field('PAGE_MSK', PAGE), ...bits({ PAGE_SETL })], 8), tp_slen: uchar() }),
  get: 'TCGLEN',
  set: 'TCSLEN',
  read: ({ pager }) => ({ tp_flags: PAGE_SETL | (pager.on ? PAGE.PAGE_ON : PAGE.PAGE_OFF), tp_slen: pager.length }),
};

function setPage(tty: AixPs2Tty, { tp_flags, tp_slen }: { tp_flags: number; tp_slen: number }): void {
  const command = tp_flags & PAGE_MSK;
  if (tp_flags & PAGE_SETL) tty.pager.length = tp_slen;
  if (command === PAGE.PAGE_ON || command === PAGE.PAGE_OFF) tty.pager.on = command === PAGE.PAGE_ON;
  tty.pager.turnPage();
  tty.output.start();
}

const tlog: Struct<AixPs2Tty> = {
  name: 'tlog',
  shape: struct({ tl_flags: flagWord(bits(TCLOG), 8), tl_msgqid: int() }),
  set: 'TCLOG',
  read: ({ log }) => ({
    tl_flags: (log.on ? TCLOG.TCLOG_ON : 0) | (log.queue ? TCLOG.TCLOG_QID : 0),
    tl_msgqid: log.id,
  }),
};

function setLog(
  { tty, kernel }: Context<AixPs2Tty>,
  { tl_flags, tl_msgqid }: { tl_flags: number; tl_msgqid: number },
): void {
  const id = tl_flags & TCLOG.TCLOG_QID ? tl_msgqid : tty.log.id;
  const queue = id - 1 in kernel.messages ? kernel.messages[id - 1] : undefined;
  if (!queue && tl_flags & (TCLOG.TCLOG_ON | TCLOG.TCLOG_QID)) throw new CallError('EINVAL');
  tty.log = { on: (tl_flags & TCLOG.TCLOG_ON) !== 0, id, queue };
}

const template: Struct<AixPs2Tty> = {
  name: 'dostmplt',
  shape: struct({ dt_tbuf: { kind: 'text' }, dt_tlen: int() }),
  get: 'LDGETDT',
  set: 'LDSETDT',
  read: ({ editor }) => ({ dt_tbuf: editor.template, dt_tlen: editor.template.length }),
};

function inEnhancedEdit(tty: AixPs2Tty): AixPs2Tty {
  if (tty.discipline !== DISCIPLINES.ENHEDIT) throw new CallError('EINVAL');
  return tty;
}

function setTemplate(tty: AixPs2Tty, { dt_tbuf, dt_tlen }: { dt_tbuf: string; dt_tlen: number }): void {
  const { editor } = inEnhancedEdit(tty);
  if (dt_tlen !== -1) editor.setTemplate(dt_tbuf.slice(0, Math.max(0, dt_tlen)));
}

const local = localStruct(LOCAL_WORD);

export const structs: Struct<AixPs2Tty>[] = [
  termio,
  termios,
  mappedSgttyb,
  tchars,
  ltchars,
  local,
  disciplineStruct(DISCIPLINES),
  winsize,
  page,
  tlog,
  template,
];

export const ioctls: Calls<AixPs2Tty> = {
  ...termioIoctls(termio, prepareTermio),
  TCSBRK: drainOrBreak,
  TCXONC: controlFlow('TCOON'),
  TIONREAD: countReadable,
  ...accessors(page, setPage),
  TCLOG: { ...setter(tlog, () => undefined), run: setLog },
  LDGETDT: { ...getter(template), run: ({ tty }) => template.read(inEnhancedEdit(tty)) },
  LDSETDT: setter(template, setTemplate),
  ...sgttybIoctls(mappedSgttyb, (tty, value) => tty.setModes(modesFromSgttyb(tty, value))),
  ...disciplineIoctls(DISCIPLINES),
  ...berkeleyIoctls(local),
  ...COMMON_IOCTLS,
};

export const calls: Calls<AixPs2Tty> = {
  ...posixCalls(termios, prepareTermios),
  ...descriptorCalls(),
  ...MESSAGE_CALLS,
};

/** Disciplines, the window size, and what AIX adds. */
import type { Step } from '../../scenario/schema.ts';
import { entry, typing, writing, type Entries, type Entry, type Script } from './entry.ts';

const LINES = 'a\nb\nc\nd';
const TWO_LINE_PAGE: Step = { ioctl: 'TCSLEN', arg: { tp_flags: 'PAGE_SETL', tp_slen: 2 } };
const paged = (values?: Script['values']): Script =>
  writing(LINES, { setup: [TWO_LINE_PAGE], values, action: 'A program writes four lines, and a page holds two.' });

const PAGING = entry(
  'pause after each page',
  'Output waits at the end of each screenful. Any key brings the next.',
  paged(),
  'OPOST',
);
const PAGE_LENGTH = entry(
  'lines in a page',
  'Paging pauses after this many newlines. With 0 it never pauses.',
  writing(LINES, { values: [2, 24] }),
  'OPOST PAGE_ON',
);

const logged = (set: Script['set'], values?: Script['values']): Script => ({
  setup: [{ call: 'msgget' }, { call: 'msgget' }, { ioctl: 'TCLOG', arg: { tl_flags: 'TCLOG_QID', tl_msgqid: 2 } }],
  steps: [{ write: 'hello' }, { call: 'msgrcv', arg: 1 }],
  action: 'A program writes "hello", and another reads message queue 1.',
  set,
  values,
});

const log = (tl_flags: number, tl_msgqid: number): Step => ({ ioctl: 'TCLOG', arg: { tl_flags, tl_msgqid } });

const AIX_PS2: Entries = {
  ASCEDIT: entry(
    'enhanced edit on ASCII terminals',
    'ESC and one more key stand in for the function keys of enhanced edit. ESC 3 recalls the last line.',
    typing('date\r\x1b3'),
    'ENHEDIT ICANON',
  ),
  XSCAN: entry(
    'the terminal sends PC scan codes',
    'The terminal sends key numbers, not characters. The driver turns them into ASCII.',
    typing('\x23\x17', { action: 'Send the scan codes of the H and I keys.' }),
  ),
  PAGE_ON: PAGING,
  PAGE_MSK: { ...PAGING, meaning: 'turn paging on or off', script: paged(['PAGE_OFF', 'PAGE_ON']) },
  PAGE_BELL: entry(
    'ring at the end of a page',
    'A bell sounds when paging pauses. The name of this bit is ours.',
    paged(),
    'OPOST PAGE_ON',
  ),
  PAGE_SETL: entry(
    'this call sets the page length',
    'It is a command, not a mode. Without it, TCSLEN leaves the length as it was.',
    writing(LINES, {
      given: 'PAGE_ON',
      set: (tp_flags) => ({ ioctl: 'TCSLEN', arg: { tp_flags, tp_slen: 2 } }),
      action: 'Ask for a page of two lines, then write four.',
    }),
  ),
  c_length: PAGE_LENGTH,
  tp_slen: PAGE_LENGTH,
  TCLOG_ON: entry(
    'copy the session to a queue',
    'What programs read and write is copied to a message queue. It fails until a queue from msgget is named.',
    logged((on) => log(on | 2, 1)),
  ),
  TCLOG_QID: entry(
    'this call names the queue',
    'It is a command, not a mode. Without it, TCLOG keeps the queue that it had.',
    logged((names) => log(names | 1, 1)),
  ),
  tl_msgqid: entry(
    'the queue that gets the log',
    'It is an id that msgget returned. Any other is refused.',
    logged((id) => log(3, id), [2, 1]),
  ),
  dt_tlen: entry(
    'length of the template',
    'Enhanced edit keeps the last line as a template to copy from. A program can set it, and -1 leaves it alone.',
    typing('\x1b[003q', {
      values: [2, 5],
      set: (dt_tlen) => ({ ioctl: 'LDSETDT', arg: { dt_tbuf: 'hello', dt_tlen } }),
      action: 'Set the template from "hello", then press F3 to copy it.',
    }),
    'ENHEDIT',
  ),
};

/** `lead` is a byte that begins a character of the set. */
function codeSet(set: number, lead: string): Entries {
  const script = typing(`a${lead}\xa1{erase}\r`, {
    given: '-ISTRIP',
    values: [1, 2],
    action: `Type a and a two-byte, two-column character of set ${set}, then erase once.`,
  });
  const withTwo = (field: string): Script => ({
    ...script,
    setup: [{ ioctl: 'TCSCSMAP', arg: { [`cs${set}_${field}`]: 2 } }],
  });
  return {
    [`cs${set}_length`]: entry(
      `bytes in a character of set ${set}`,
      'Erase takes back this many bytes at once. It may be 1 to 4.',
      withTwo('width'),
      'ICANON',
    ),
    [`cs${set}_width`]: entry(
      `columns for a character of set ${set}`,
      'Erase wipes this many columns. It may not be 0.',
      withTwo('length'),
      'ICANON ECHOE',
    ),
  };
}

const AIX4: Entries = {
  ...codeSet(1, '\xb0'),
  ...codeSet(2, '\x8e'),
  ...codeSet(3, '\x8f'),
  sak: entry(
    '^X ^R ends every process',
    'The Secure Attention Key clears the line of programs, in any mode. A fake login prompt cannot survive it.',
    typing('\x18\x12', { values: ['TCSAKOFF', 'TCSAKON'] }),
  ),
  trust: entry(
    'mark the line as trusted',
    'One process sets it and another can ask. The driver only keeps the answer.',
    {
      steps: [{ ioctl: 'TCQTRUST' }],
      action: 'A program asks with TCQTRUST.',
      values: ['TCUNTRUSTED', 'TCTRUSTED'],
    },
  ),
};

const size = (meaning: string, value: number): Entry =>
  entry(
    meaning,
    'The driver only keeps the size, for programs to ask. A change sends SIGWINCH to the foreground job.',
    {
      steps: [],
      action: 'Set it, on a line whose size is 0.',
      values: [0, value],
    },
  );

const DISCIPLINE = entry(
  'which driver edits the line',
  "The old discipline has the basic keys. The new one adds Berkeley's word erase, reprint and suspend.",
  typing('one two{werase}\r', { values: ['OTTYDISC', 'NTTYDISC'] }),
);

export const EXTRA_ENTRIES: Entries = {
  ...AIX_PS2,
  ...AIX4,
  discipline: DISCIPLINE,
  c_line: DISCIPLINE,
  ws_row: size('rows on the screen', 24),
  ws_col: size('columns on the screen', 80),
  ws_xpixel: size('width in pixels', 640),
  ws_ypixel: size('height in pixels', 480),
};

/** The special characters by role, and the numbers that share `c_cc` with them. */
import type { Role } from '../../structs/shape.ts';
import { ERASE, KILL, READ, entry, reading, typing, type Entries, type Entry, type Script } from './entry.ts';

const NEW = 'IEXTEN NTTYDISC';

const ROLES: Record<Role, Entry> = {
  intr: entry(
    'interrupt the program',
    'It sends SIGINT to the foreground job, which usually ends it. Waiting input and output are thrown away.',
    typing('ab{intr}'),
    'ISIG',
  ),
  quit: entry(
    'quit, with a core dump',
    'It sends SIGQUIT to the foreground job. That usually ends it, and leaves its memory in a file.',
    typing('ab{quit}'),
    'ISIG',
  ),
  erase: entry(
    'take back one character',
    'It removes the last character of the unfinished line. The program sees neither of them.',
    typing(`${ERASE}lo\r`),
    'ICANON',
  ),
  kill: entry(
    'take back the whole line',
    'It throws away the unfinished line. Despite its name, it sends no signal.',
    typing(`${KILL}\r`),
    'ICANON',
  ),
  eof: entry(
    'end of file',
    'It hands over the line without a newline. On an empty line the read returns nothing, which programs take as the end.',
    typing('{eof}'),
    'ICANON',
  ),
  eol: entry(
    'another end of line',
    'It ends a line as NL does. The program reads it along with the text.',
    typing('ab{eol}'),
    'ICANON',
  ),
  eol2: entry(
    'a third end of line',
    'It ends a line as NL and EOL do. The program reads it along with the text.',
    typing('ab{eol2}'),
    'ICANON IEXTEN',
  ),
  swtch: entry(
    'switch shell layers',
    'It serves shl, which runs several shells on one terminal.',
    typing('ab{swtch}c\r'),
    'ISIG IEXTEN',
  ),
  start: entry(
    'restart output',
    'It frees output that the stop character holds. It is not read.',
    typing('{stop}ab{start}', { given: '-IXANY NTTYDISC local.LDECCTQ' }),
    'IXON',
  ),
  stop: entry(
    'stop output',
    'It holds all output, echo included. Nothing is lost, and programs wait once the queue is full.',
    reading([{ type: '{stop}' }, { write: 'hello' }]),
    'IXON',
  ),
  susp: entry(
    'suspend the job',
    'It sends SIGTSTP to the foreground job. A shell with job control can resume it later.',
    typing('ab{susp}'),
    'ISIG NTTYDISC',
  ),
  dsusp: entry(
    'suspend when the program reads',
    'It sends SIGTSTP too, but not until the program comes to read. You can type it ahead.',
    typing('{dsusp}ab\r'),
    `ISIG ${NEW}`,
  ),
  rprnt: entry(
    'show the line again',
    'It retypes the unfinished line on a fresh row. That helps after output has run through it.',
    reading([{ type: 'ab' }, { write: '[mail]' }, { type: '{rprnt}' }]),
    `ICANON ${NEW}`,
  ),
  discard: entry(
    'throw output away',
    'It skips output while the program runs on. Typing again brings output back.',
    reading([{ type: '{discard}' }, { write: 'hello' }]),
    `-RAW ${NEW}`,
  ),
  werase: entry(
    'take back one word',
    'It removes the last word of the unfinished line. Blanks after the word go too.',
    typing('one two{werase}\r'),
    `ICANON ${NEW}`,
  ),
  lnext: entry(
    'take the next key literally',
    'The next key is plain data, even if it is special. That is how to put an erase character in a line.',
    typing('a{lnext}{erase}\r'),
    'ICANON',
  ),
  status: entry(
    'report on the running program',
    'The driver prints a line about the foreground process. The program is not disturbed.',
    typing('{status}'),
    'ICANON IEXTEN',
  ),
};

const restoring = (values: Script['values']): Script => ({
  setup: [{ flags: 'CBREAK' }],
  steps: [{ flags: '-CBREAK' }, READ, { type: 'ab;' }],
  action: 'Go back from CBREAK to cooked mode, then type ab; with no Return.',
  values,
});

export const CHARACTER_ENTRIES: Entries = {
  ...ROLES,
  VMIN: entry(
    'bytes that a read waits for',
    'Without ICANON, a read returns once this many bytes have come. With 0, only TIME makes it wait.',
    typing('abc', { values: [1, 3] }),
    '-ICANON',
  ),
  VTIME: entry(
    'tenths of a second that a read waits',
    'With MIN at 0, a read gives up after this long. Otherwise it is the longest gap between bytes, and 0 is no limit.',
    reading([{ wait: 1000 }, { type: 'a' }], { setup: [{ stty: 'min 0' }], values: [0, 20] }),
    '-ICANON',
  ),
  V_SAVED_EOF: entry(
    'EOF, while MIN has its slot',
    "Berkeley's calls put EOF here on leaving cooked mode. They move it back on return.",
    restoring([4, 59]),
  ),
  V_SAVED_EOL: entry(
    'EOL, while TIME has its slot',
    "Berkeley's calls put EOL here on leaving cooked mode. They move it back on return.",
    restoring([0, 59]),
  ),
  spare: entry('spare slot', 'No character is assigned to this slot.'),
};

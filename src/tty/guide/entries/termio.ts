/** The four mode words of termio, with the bits that single systems add. */
import {
  ANY_KEY,
  BACKGROUND_WRITE,
  BAD_PARITY,
  CARRIER_LOSS,
  ERASE,
  FLOOD,
  INTERRUPT,
  KILL,
  SPEED,
  entry,
  reading,
  timing,
  typing,
  writing,
  writingAfter,
  type Entries,
  type Script,
} from './entry.ts';

const BREAK = reading([{ type: 'a' }, { line: 'break' }, { type: 'b\r' }]);
const damaged = (given: string): Script => reading(BAD_PARITY, { given: `CS7 PARENB ${given}` });

const EVEN_TERMINAL = reading([{ terminal: { framing: '9600 7E1' } }, { type: 'abcde' }], {
  given: 'CS7 INPCK IGNPAR',
  action: 'Type abcde on a terminal set to even parity.',
});

const INPUT: Entries = {
  IGNBRK: entry(
    'ignore a break',
    'A break is the wire held at zero for longer than a character. With this bit the driver takes no notice of one.',
    BREAK,
  ),
  BRKINT: entry(
    'a break interrupts',
    'A break sends SIGINT and empties both queues. Without this bit it is read as a NUL.',
    BREAK,
    '-IGNBRK',
  ),
  IGNPAR: entry(
    'drop damaged characters',
    'A character with a parity or framing error is thrown away. Otherwise it is read as a NUL, or marked under PARMRK.',
    damaged('INPCK'),
  ),
  PARMRK: entry(
    'mark damaged characters',
    'A damaged character is read with 0377 and 0 in front of it. A true 0377 is doubled, so a program can tell them apart.',
    damaged('INPCK -IGNPAR'),
  ),
  INPCK: entry(
    'check parity on input',
    'A character with the wrong parity counts as damaged. Without this bit it passes as good.',
    damaged('IGNPAR'),
  ),
  ISTRIP: entry(
    'cut input to 7 bits',
    'The top bit of each byte is cleared as it arrives. That removes a parity bit, and ruins any text beyond ASCII.',
    typing('caf\xe9\r'),
  ),
  INLCR: entry(
    'turn NL into CR on input',
    'A newline that arrives becomes a carriage return. It then no longer ends the line.',
    typing('ab\n'),
  ),
  IGNCR: entry(
    'drop CR on input',
    'Carriage returns are thrown away, whatever ICRNL says. It suits a device that ends lines with both CR and NL.',
    typing('ab\r'),
  ),
  ICRNL: entry(
    'turn CR into NL on input',
    'The Return key sends CR, but lines end with NL. This bit turns one into the other, so that Return ends a line.',
    typing('ab\r'),
    '-IGNCR',
  ),
  IUCLC: entry(
    'turn capitals into small letters',
    'Capitals are lowered as they arrive. A terminal with only capitals can then type Unix commands.',
    typing('LS\r'),
    'IEXTEN',
  ),
  IXON: entry(
    '^S stops output, ^Q restarts it',
    'The stop and start characters hold and free output, and are not read. A stray ^S makes a terminal seem frozen.',
    ANY_KEY,
  ),
  IXANY: entry(
    'any key restarts output',
    'Stopped output goes on at the next key. Without this bit it waits for the start character.',
    ANY_KEY,
    'IXON',
  ),
  IXOFF: entry(
    'send ^S when input is nearly full',
    'The host asks the terminal to pause before the input queue overflows. It sends the start character once there is room.',
    FLOOD,
  ),
  IMAXBEL: entry('ring when input is full', 'It asks for a bell when a key does not fit in the queue.'),
  IUTF8: entry(
    'erase whole UTF-8 characters',
    'Erase takes back every byte of a UTF-8 character. Without this bit it takes one, and leaves half a character in the line.',
    typing('caf\xc3\xa9{erase}\r', { action: 'Type café, erase once and press Return.' }),
  ),
};

const OUTPUT: Entries = {
  OPOST: entry(
    'process output',
    'This is the main switch for the other output flags. Without it, bytes go out just as they were written.',
    writing('one\ntwo\n'),
  ),
  OLCUC: entry(
    'send small letters as capitals',
    'Output is raised to capitals. It serves terminals that have no small letters.',
    writing('Hello'),
    'OPOST',
  ),
  ONLCR: entry(
    'send NL as CR NL',
    'NL only moves a terminal down, and CR moves it back to the left. Without this bit, lines form a staircase.',
    writing('one\ntwo\n'),
    'OPOST',
  ),
  OCRNL: entry(
    'send CR as NL',
    'A carriage return goes out as a newline. The cursor moves down instead of back.',
    writing('one\rtwo'),
    'OPOST',
  ),
  ONOCR: entry(
    'send no CR in column 0',
    'A carriage return is left out when the driver counts the cursor as already at the left. That saves a printer time.',
    writing('\rone\r\r'),
    'OPOST',
  ),
  ONLRET: entry(
    'NL also returns the carriage',
    'It tells the driver that this terminal goes back to column 0 on NL. No byte is added, but tabs and ONOCR count from there.',
    writing('one\n\ttwo', { given: '-ONLCR TAB3' }),
    'OPOST',
  ),
  OFILL: entry(
    'delay with fill characters',
    'A delay is made of bytes that print nothing, instead of silence. They are NULs, or DELs under OFDEL.',
    writing('a\nb', { given: 'NL1' }),
    'OPOST',
  ),
  OFDEL: entry(
    'fill with DEL, not NUL',
    'It chooses the byte that OFILL pads with. Neither one prints.',
    writing('a\nb', { given: 'NL1' }),
    'OPOST OFILL',
  ),
  NLDLY: entry(
    'pause after a newline',
    'A printing terminal needs time to feed the paper. NL1 asks for a pause after each newline.',
    timing('a\nb\n', ['NL0', 'NL1']),
    'OPOST',
  ),
  CRDLY: entry(
    'pause after a carriage return',
    'A print head needs time to travel back. Without a pause, the next letter lands in the middle of the line.',
    timing('hello\r', ['CR0', 'CR2']),
    'OPOST',
  ),
  TABDLY: entry(
    'pause after a tab, or send spaces',
    'TAB1 and TAB2 ask for a pause while the print head moves. TAB3 sends spaces instead, for a terminal with no tab stops.',
    writing('a\tb', { values: ['TAB0', 'TAB3'] }),
    'OPOST',
  ),
  BSDLY: entry(
    'pause after a backspace',
    'A print head needs time to step back. BS1 asks for a short pause.',
    timing('a\b_', ['BS0', 'BS1']),
    'OPOST',
  ),
  VTDLY: entry(
    'pause after a vertical tab',
    'A vertical tab feeds several lines of paper. VT1 asks for about two seconds.',
    timing('a\vb', ['VT0', 'VT1']),
    'OPOST',
  ),
  FFDLY: entry(
    'pause after a form feed',
    'A form feed runs out the rest of the page. FF1 asks for a long pause.',
    timing('a\fb', ['FF0', 'FF1']),
    'OPOST',
  ),
};

const HANDSHAKE = entry(
  'flow control by RTS and CTS',
  'Output waits while CTS is down. The host drops RTS when its input is nearly full.',
  writingAfter('cts-off'),
);

const CONTROL: Entries = {
  CBAUD: entry(
    'speed, in bits a second',
    'A character takes about ten bits, so 300 baud is 30 characters a second. Both ends must agree. B0 drops DTR, which hangs up.',
    SPEED,
  ),
  CSIZE: entry(
    'data bits in a character',
    'A character has 5 to 8 data bits, not counting parity. Higher bits are never sent.',
    writing('hello', { values: ['CS6', 'CS8'] }),
  ),
  CSTOPB: entry(
    'two stop bits, not one',
    'Each character ends with a longer rest. A mechanical terminal needs it to get ready for the next.',
    timing('hello', undefined, 'B110'),
  ),
  CREAD: entry('receive characters', 'It turns the receiver on. Without it, nothing typed arrives.', typing('ab\r')),
  PARENB: entry(
    'add a parity bit',
    'Each character carries one more bit, which shows up a single wrong bit. INPCK decides whether input is checked.',
    timing('hello', undefined, 'B110'),
  ),
  PARODD: entry(
    'odd parity, not even',
    'The parity bit makes the count of ones odd. If the ends disagree, every character looks damaged.',
    EVEN_TERMINAL,
    'PARENB',
  ),
  HUPCL: entry(
    'hang up at the last close',
    'DTR falls when the last program closes the line. A modem then ends the call.',
    { steps: [{ call: 'close' }], action: 'The last program closes the line.' },
  ),
  CLOCAL: entry(
    'ignore the carrier',
    'The line is a plain cable, with no modem. An open does not wait for carrier, and losing it is no hangup.',
    CARRIER_LOSS,
  ),
  CMSPAR: entry(
    'fix the parity bit at 0 or 1',
    'The parity bit no longer depends on the data. It is 1 with PARODD, and 0 without.',
    EVEN_TERMINAL,
    'PARENB',
  ),
  CRTSCTS: HANDSHAKE,
  CNEW_RTSCTS: HANDSHAKE,
  CNEW_MDMBUF: entry(
    'output waits for carrier',
    'Carrier becomes a flow control signal. Without CLOCAL, losing it still hangs up.',
    writingAfter('carrier-off'),
    'CLOCAL',
  ),
  LOBLK: entry(
    'hold output of other shell layers',
    'It serves shl, which runs several shells on one terminal. RISC/os has no shl.',
  ),
};

const LOCAL: Entries = {
  ISIG: entry(
    'let keys send signals',
    'The interrupt, quit and suspend keys signal the foreground job. Without this bit they are plain data.',
    INTERRUPT,
  ),
  ICANON: entry(
    'edit and read a line at a time',
    'The driver keeps what you type until the line ends, so you can correct it. Without this bit, MIN and TIME say when a read returns.',
    typing('abcd'),
  ),
  XCASE: entry(
    'mark capitals with a backslash',
    'On a terminal with one case, \\A stands for a true capital, in both directions. It goes with IUCLC and OLCUC.',
    writing('Hello', { given: 'OLCUC' }),
    'ICANON',
  ),
  ECHO: entry(
    'show what is typed',
    'A terminal does not show its own keys: the driver sends each one back. Password prompts turn this off.',
    typing('secret\r'),
  ),
  ECHOE: entry(
    'erase wipes the character',
    'Erase is echoed as backspace, space, backspace. Without this bit the character leaves the line but stays on the screen.',
    typing(ERASE),
    'ICANON',
  ),
  ECHOK: entry(
    'new line after kill',
    'A newline follows the echo of the kill character. You start again on a clean row.',
    typing(KILL, { given: '-ECHOKE' }),
    'ICANON',
  ),
  ECHONL: entry(
    'echo NL even without ECHO',
    'The end of a line is echoed when nothing else is. The cursor then moves on after a password.',
    typing('secret\r'),
    'ICANON -ECHO',
  ),
  NOFLSH: entry(
    'keep the queues after a signal key',
    'A signal key normally throws away waiting input and output. This bit keeps them.',
    INTERRUPT,
    'ISIG',
  ),
  TOSTOP: entry(
    'stop background jobs that write',
    'A background job that writes gets SIGTTOU. Its output waits until it is in the foreground.',
    BACKGROUND_WRITE,
    'NTTYDISC',
  ),
  IEXTEN: entry(
    'enable the extra keys',
    'It turns on the keys beyond the basic set, such as word erase and reprint. Without it they are plain data.',
    typing('one two{werase}\r'),
  ),
  ECHOCTL: entry(
    'echo control characters as ^X',
    'A control character is echoed as a caret and a letter. Otherwise it goes out as itself, and the terminal may obey it.',
    typing('a\x01b'),
    'ECHO',
  ),
  ECHOPRT: entry(
    'print what is erased',
    'Paper cannot be wiped. Erased characters are printed again, last first, between \\ and /.',
    typing(`${ERASE}lo`),
    'ICANON ECHO',
  ),
  ECHOKE: entry(
    'kill wipes the line',
    'Kill rubs out each character on the screen. Otherwise the old text stays.',
    typing(KILL),
    'ICANON ECHO ECHOE ECHOK',
  ),
  FLUSHO: entry('output is being thrown away', 'On other systems, the discard key sets it to skip output.'),
  LNEW_FLUSHO: entry(
    'output is being thrown away',
    'Writes succeed, but nothing is sent. The discard key sets it, and the next key clears it.',
    writing('hello'),
  ),
  PENDIN: entry('retype waiting input', 'On other systems, it has waiting input taken again as if newly typed.'),
  EXTPROC: entry(
    'another program does the editing',
    'The driver stores keys with no echo, editing or signals. It is for remote logins that edit at the far end.',
    typing('ab\r'),
  ),
};

export const TERMIO_ENTRIES: Entries = { ...INPUT, ...OUTPUT, ...CONTROL, ...LOCAL };

import { EOT, NUL } from '../../ascii.ts';
import type { Fault } from '../../line/framing.ts';
import type { Role, Slot } from '../../structs/shape.ts';
import { SPEEDS } from '../../structs/speeds.ts';
import { C, CSIZE, I, L, O, TOSTOP, VEOF, VEOL, type Termios } from '../../structs/termio.ts';
import { BYTE, EOF_MARK, LINE_END, LITERAL } from '../input-queue.ts';
import type { Blocking } from '../sleep.ts';
import { TermioTty } from '../termio-tty.ts';
import { endOfRun, type Access, type Caller, type Host } from '../tty.ts';
import { PlainEcho, type Echo } from './echo.ts';
import { put, putWritten } from './output.ts';
import { read } from './read.ts';
import { FAULT_MARKS, type Sink } from './stages.ts';

/** MAX_INPUT: finished lines and each EOF count. */
const LIMIT = 256;

/** The driver of System V. It decides everything as a byte arrives, in a pipeline of stages that the system picks. */
export abstract class SystemVTty extends TermioTty {
  /** The last byte entered was a backslash, which may quote the next. */
  afterBackslash = false;
  literalNext = false;
  /** The delay bits as sgtty set them. They outrank termio's until termio is next set. */
  sgttyDelays: number | undefined;
  /** The size and parity that sgtty's RAW replaced. */
  beforeRaw: { cflag: number; iflag: number } | undefined;
  /** When the last byte was queued, and when the rules for reading last changed. */
  lastInputAt = 0;
  readRulesAt = 0;
  /** Whether an EOF after text goes with it, or is left to give an empty read. */
  readonly eofJoinsText: boolean = true;

  protected readonly plainEcho: Echo = new PlainEcho(this);
  protected abstract readonly pipeline: Sink;

  constructor(host: Host, slots: readonly Slot[], c_cc: number[]) {
    super(host, slots, 0xff);
    this.cflag = SPEEDS.B300 | CSIZE.CS8 | C.CREAD | C.HUPCL;
    this.cc = [...c_cc];
    this.setFraming(this.framingOf(this.cflag));
  }

  get echo(): Echo {
    return this.plainEcho;
  }

  get min(): number {
    return this.cc[VEOF];
  }

  get time(): number {
    return this.cc[VEOL];
  }

  /** What sgtty calls RAW. */
  get raw(): boolean {
    return !(this.lflag & (L.ICANON | L.ISIG));
  }

  get processesOutput(): boolean {
    return (this.oflag & O.OPOST) !== 0;
  }

  /** Whether an EOT that a program writes is kept from the terminal. */
  get holdsBackEot(): boolean {
    return this.canonical;
  }

  acts(role: Role): boolean {
    if (role === 'start' || role === 'stop') return (this.iflag & I.IXON) !== 0;
    if (role === 'intr' || role === 'quit' || role === 'susp') return (this.lflag & L.ISIG) !== 0;
    return this.canonical && (role === 'erase' || role === 'kill' || role === 'eof' || role === 'eol');
  }

  guards(access: Access): string | undefined {
    if (access !== 'write') return 'background';
    return this.lflag & TOSTOP ? 'TOSTOP' : undefined;
  }

  override receive(byte: number, fault: Fault | undefined): void {
    if (this.cflag & C.CREAD) return super.receive(byte, fault);
    this.trace?.({ type: 'input', byte, fault });
    this.drop(byte, 'deaf', '-CREAD');
  }

  protected accept(byte: number, fault: Fault | undefined): void {
    this.replay();
    this.pipeline(fault ? byte | FAULT_MARKS[fault] : byte);
  }

  read(size: number, caller: Caller): Blocking<string> {
    return read(this, size, caller);
  }

  put(byte: number): void {
    put(this, byte);
  }

  putWritten(data: string, from: number, to: number): number {
    const end = this.processesOutput ? endOfRun(data, from, to) : to;
    for (let index = from; index < end; index++) putWritten(this, data.charCodeAt(index));
    return end;
  }

  readable(): number {
    this.replay();
    return this.canonical ? this.input.finishedBytes() : this.input.length;
  }

  poll(): { read: boolean; write: boolean } {
    return { read: this.readable() > 0 || this.input.finished > 0 || this.hungUp, write: true };
  }

  /** Feeds pending input back, on a system that can. */
  replay(): void {}

  /** A read is starting. */
  beforeRead(): void {}

  /** Whether a read stops at this cell to suspend its process. */
  suspendsReader(_cell: number): boolean {
    return false;
  }

  /** How many bytes the last character of the line has, and how many columns. */
  lastCharacter(): { length: number; width: number } {
    return { length: 1, width: 1 };
  }

  /** Queues a cell, and gives whether there was room for it. */
  store(cell: number): boolean {
    this.afterBackslash = false;
    if (this.input.length >= LIMIT) {
      this.drop(cell, 'full');
      this.overflow();
      return false;
    }
    this.enqueue(cell);
    this.lastInputAt = this.host.clock.now;
    if (!this.canonical || cell & (LINE_END | EOF_MARK)) this.tellReaders();
    this.regulateInput();
    return true;
  }

  /** Stores and echoes a cell as data. `typed` is what was typed for it. */
  enter(cell: number, typed = cell): boolean {
    const stored = this.store(cell);
    if (stored) this.echo.entered(typed);
    return stored;
  }

  protected overflow(): void {
    this.flushInput();
    if (this.raw) this.flushOutput();
  }

  override flushInput(why?: string): void {
    this.afterBackslash = this.literalNext = false;
    super.flushInput(why);
  }

  /** A character as `tchars` shows it. EOF and EOL are out of its reach while MIN and TIME have their slots. */
  sgttyChar(role: Role): number {
    if (role === 'eof' && !this.canonical) return EOT;
    if (role === 'eol' && (!this.canonical || this.cc[VEOL] === NUL)) return 0xff;
    return this.char(role) & BYTE;
  }

  setSgttyChar(role: Role, byte: number): void {
    if (this.canonical || (role !== 'eof' && role !== 'eol')) this.setChar(role, byte);
  }

  /** A set through termio or termios, which forgets what sgtty had remembered. */
  setTermios(modes: Termios): void {
    this.sgttyDelays = this.beforeRaw = undefined;
    this.setModes(modes);
  }

  protected modesChanged(before: Termios): void {
    if (!(this.iflag & I.IXON) && this.output.stoppedBy?.startsWith('IXON')) this.startOutput('-IXON');
    const switched = (before.c_lflag ^ this.lflag) & L.ICANON;
    if (switched || before.c_cc[VEOF] !== this.min || before.c_cc[VEOL] !== this.time) {
      this.readRulesAt = this.host.clock.now;
    }
    if (!switched) return;
    // Line ends are forgotten, so what waits is all readable, or all the start of a line.
    const cells = this.input.all().filter((cell) => !(cell & EOF_MARK));
    this.trace?.({ type: 'unqueue', count: this.input.length - cells.length, cause: 'mode change' });
    this.input.replace(cells.map((cell) => cell & (BYTE | LITERAL)));
    this.afterBackslash = this.literalNext = false;
  }
}

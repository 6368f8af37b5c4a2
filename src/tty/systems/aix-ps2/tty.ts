import { BACKQUOTE, EOT, TILDE } from '../../ascii.ts';
import type { EchoModes } from '../../driver/berkeley/echo.ts';
import type { Echo } from '../../driver/system-v/echo.ts';
import {
  CONTROL_STAGES,
  backslashQuotes,
  caseEscapes,
  lineErrors,
  pipeline,
  strip,
  type Stage,
  type Sink,
} from '../../driver/system-v/stages.ts';
import { SystemVTty } from '../../driver/system-v/tty.ts';
import type { Access, Host } from '../../driver/tty.ts';
import { LOCAL, NTTYDISC, OTTYDISC } from '../../structs/sgtty.ts';
import type { Role } from '../../structs/shape.ts';
import { C, L, type Termios } from '../../structs/termio.ts';
import { AIX_CHARS, AIX_SLOTS } from '../aix-termio.ts';
import { EnhancedEdit } from './enhanced-edit.ts';
import { MIRRORED, mirroredBits, writeThrough } from './local-word.ts';
import { NewEcho, literalNextAndFlush } from './new-discipline.ts';
import { Pager, paging } from './pager.ts';
import { Keyboard, scanCodes } from './scan-codes.ts';

export const DISCIPLINES = { OTTYDISC, ENHEDIT: 1, NTTYDISC };

/** A message queue holds this much. Later data is lost. */
const LOG_LIMIT = 1 << 16;

const enhancedEdit: Stage<AixPs2Tty> = (tty, cell, next) =>
  tty.discipline === DISCIPLINES.ENHEDIT && tty.canonical ? tty.editor.take(cell, next) : next(cell);

const LATER_STAGES = [literalNextAndFlush, ...CONTROL_STAGES, enhancedEdit, caseEscapes, backslashQuotes];

/** A System V driver with three disciplines, and 4.3BSD's interface mapped onto it. */
export class AixPs2Tty extends SystemVTty {
  discipline: number = OTTYDISC;
  /** The bits of the local mode word that are not mirrors of termio. */
  bflag = 0;
  log: { on: boolean; id: number; queue?: { data: string } } = { on: false, id: 0 };
  readonly pager: Pager = new Pager(this);
  readonly editor: EnhancedEdit = new EnhancedEdit(this);
  readonly keyboard = new Keyboard();
  readonly newEcho: NewEcho = new NewEcho(this);
  protected readonly pipeline: Sink = pipeline<AixPs2Tty>(this, [
    lineErrors,
    scanCodes,
    strip,
    paging,
    ...LATER_STAGES,
  ]);
  readonly #retype: Sink = pipeline<AixPs2Tty>(this, LATER_STAGES);

  constructor(host: Host) {
    super(host, AIX_SLOTS, AIX_CHARS);
  }

  get isNew(): boolean {
    return this.discipline === NTTYDISC;
  }

  get localWord(): number {
    return this.bflag | mirroredBits(this);
  }

  override get echo(): Echo {
    return this.isNew ? this.newEcho : this.plainEcho;
  }

  get echoModes(): EchoModes {
    const blanks = (this.lflag & L.ECHOE) !== 0;
    const printsErased = this.#has(LOCAL.LPRTERA);
    return {
      echo: (this.lflag & L.ECHO) !== 0,
      mask: 0xff,
      returnIsNewline: false,
      caretOffset: this.#has(LOCAL.LCTLECH) && !this.raw ? 64 : 0,
      wideCapitals: (this.lflag & L.XCASE) !== 0,
      backspaces: this.#has(LOCAL.LCRTBS) || (blanks && !printsErased),
      blanks,
      printsErased,
      rubsOutKill: this.#has(LOCAL.LCRTKIL),
      newlineAfterKill: (this.lflag & L.ECHOK) !== 0,
    };
  }

  override get processesOutput(): boolean {
    return super.processesOutput && !this.#has(LOCAL.LLITOUT);
  }

  override get discarding(): string | undefined {
    return this.#has(LOCAL.LFLUSHO) ? 'LFLUSHO' : undefined;
  }

  /** The local word acts in the new discipline only. */
  #has(bit: number): boolean {
    return this.isNew && (this.bflag & bit) !== 0;
  }

  override acts(role: Role): boolean {
    if (role === 'susp' || role === 'dsusp') return this.isNew && (this.lflag & L.ISIG) !== 0;
    if (role === 'werase' || role === 'rprnt') return this.isNew && this.canonical;
    return role === 'lnext' || role === 'discard' ? this.isNew && !this.raw : super.acts(role);
  }

  override guards(access: Access): string | undefined {
    return this.isNew ? super.guards(access) : undefined;
  }

  override suspendsReader(cell: number): boolean {
    return this.is(cell, 'dsusp');
  }

  override put(byte: number): void {
    if (!this.isNew || !this.processesOutput) return super.put(byte);
    if (byte === EOT && this.canonical) return;
    if (byte !== TILDE || !this.#has(LOCAL.LTILDE)) return super.put(byte);
    this.trace?.({ type: 'output', byte, as: '`', why: 'LTILDE' });
    super.put(BACKQUOTE);
  }

  override putWritten(data: string, from: number, to: number): number {
    this.newEcho.tally = 0;
    return super.putWritten(data, from, to);
  }

  override queueHold(): string | undefined {
    return this.pager.hold();
  }

  override dequeued(item: number): void {
    super.dequeued(item);
    this.pager.sent(item);
    if (this.output.length === this.waterMarks.low && this.host.async) this.host.signal('SIGIO');
  }

  override transferred(data: string): void {
    const { on, queue } = this.log;
    if (on && queue) queue.data += data.slice(0, LOG_LIMIT - queue.data.length);
  }

  override carrierChanged(up: boolean): void {
    if (!this.#has(LOCAL.LMDMBUF)) super.carrierChanged(up);
    else if (up) this.startOutput('LMDMBUF');
    else this.stopOutput('LMDMBUF');
  }

  override replay(): void {
    if (!this.#has(LOCAL.LPENDIN)) return;
    this.bflag &= ~LOCAL.LPENDIN;
    this.afterBackslash = false;
    for (const cell of this.removeLineToReplay()) this.#retype(cell);
  }

  override flushInput(why?: string): void {
    super.flushInput(why);
    this.newEcho.reset();
    this.editor.abandonLine();
  }

  override flushOutput(why?: string): void {
    const sinks = this.output.length > this.waterMarks.low;
    super.flushOutput(why);
    if (sinks && this.host.async) this.host.signal('SIGIO');
  }

  protected override overflow(): void {
    if (!this.isNew || this.raw) super.overflow();
    else if (this.canonical || this.output.length < this.waterMarks.high) this.ringBell();
  }

  protected override modesChanged(before: Termios): void {
    super.modesChanged(before);
    const becameCanonical = this.canonical && !(before.c_lflag & L.ICANON);
    if (becameCanonical && this.isNew && this.input.length > 0) this.bflag |= LOCAL.LPENDIN;
  }

  stopDiscarding(): void {
    if (this.isNew) this.bflag &= ~LOCAL.LFLUSHO;
  }

  setDiscipline(discipline: number): void {
    if (discipline === this.discipline) return;
    this.discipline = discipline;
    this.editor.setTemplate('');
    this.flushInput('discipline');
  }

  setLocalWord(word: number): void {
    const modes = writeThrough(this, word);
    this.bflag = word & ~MIRRORED;
    this.setModes(modes);
  }

  hangUpOnClose(): void {
    this.cflag |= C.HUPCL;
  }
}

import type { Moves } from '../attach/turns.ts';
import { runUntilQuiet } from '../exhibit/rehearsal.ts';
import type { Showing } from '../exhibit/showing.ts';
import type { SlowMotion } from '../exhibit/slow-motion.ts';
import { toMs, toTicks } from '../line/clock.ts';
import { finish, type Sliced } from '../scenario/player.ts';
import { Session, type Head } from '../scenario/session.ts';
import { asSttyCommand } from '../stty/export.ts';
import { sttySettingsOf } from './inquiries.ts';
import { OwnProgram } from './own-program.ts';
import { Pacer } from './pacer.ts';
import { STREAM_BYTES, type Update } from './protocol.ts';
import { Reporter, type Interests } from './reporter.ts';
import { Rush } from './rush.ts';

/** Panels are redrawn no more often than this, and never in the moment when an echo is on its way. */
const REPORT_MS = 60;
const AFTER_KEY_MS = 40;
/** Nobody can follow each byte of a stream or each key of a rush, and a slow computer needs the time for the screen. */
const STREAM_REPORT_MS = 120;
const RUSH_REPORT_MS = 400;
/** As the time of a report: one that was asked for. */
const AT_ONCE = 0;
/** A key's echo is worked out at once if it is due within this long, since a timer would be later than that. */
const RUN_AHEAD_MS = 1;
/** Long work lets other messages in this often. */
const SLICE_MS = 25;
/** A replay tells how far it is this often, so a short one never does. */
const REPLAYING_MS = 300;

/** A session that keeps pace with real time, and tells the page what happens. */
export class LiveSession {
  reporter: Reporter;
  ownProgram: OwnProgram;
  interests: Interests = { trace: false, scope: false };
  paused = false;
  hidden = false;
  /** A program is driving, so the clock moves only by its steps until a person does something. */
  held = false;
  /** After a rewind: the whole session, until something is done that takes its place. */
  future: Session | undefined;
  /** The exhibit that is open. It follows the session through a rewind. */
  showing: Showing | undefined;
  slowMotion: SlowMotion | undefined;
  readonly pacer = new Pacer(() => this.pump());
  readonly #rush = new Rush();
  #reportAt = Infinity;
  #reportedAt = -Infinity;
  /** The last report was of a rush, so another is owed when it ends. */
  #reportedRush = false;
  #working = false;
  /** The session that is being built aside, and about how long it will be. */
  #building: { session: Session; lengthMs: number } | undefined;

  constructor(private readonly post: (update: Update) => void) {
    this.reporter = new Reporter(new Session({ version: 1, system: 'aix-ps2' }));
    this.ownProgram = this.#newOwnProgram();
  }

  get session(): Session {
    return this.reporter.session;
  }

  get #running(): boolean {
    return !this.paused && !this.hidden && !this.held;
  }

  get #reportMs(): number {
    if (this.#rush.isOn) return RUSH_REPORT_MS;
    return this.session.machine.kernel.tty.output.length > STREAM_BYTES ? STREAM_REPORT_MS : REPORT_MS;
  }

  get #msUntilReport(): number {
    return Math.min(this.#reportAt, this.#reportedRush ? this.#rush.endsAt : Infinity) - performance.now();
  }

  #newOwnProgram(): OwnProgram {
    return new OwnProgram(this.session, (cue) => this.post({ cue }));
  }

  /** Builds a session aside, and puts it in place only if that succeeds. */
  *replace<T>(head: Head, build: (session: Session, listen: () => void) => Sliced<T>, lengthMs = 0): Sliced<T> {
    const reporter = new Reporter(new Session(head));
    this.#building = { session: reporter.session, lengthMs };
    yield* reporter.session.begin();
    const result = yield* build(reporter.session, () => reporter.recent.listen());
    reporter.recent.listen();
    reporter.recent.onEvent = (event): void => {
      reporter.traffic.see(event);
      this.showing?.see(event);
    };
    this.reporter = reporter;
    this.future = undefined;
    this.#building = undefined;
    this.ownProgram.close();
    this.ownProgram = this.#newOwnProgram();
    return result;
  }

  /** Runs long work in slices, with the clock stopped, and then reports. */
  async work<T>(work: Sliced<T>): Promise<T> {
    this.#working = true;
    try {
      let toldAt = performance.now();
      for (let since = performance.now(); ;) {
        await this.ownProgram.catchUp();
        const result = work.next();
        if (result.done) return result.value;
        if (performance.now() - since < SLICE_MS) continue;
        if (performance.now() - toldAt > REPLAYING_MS) {
          this.#tellReplaying();
          toldAt = performance.now();
        }
        await new Promise((resolve) => setTimeout(resolve));
        since = performance.now();
      }
    } finally {
      this.#working = false;
      this.#building = undefined;
      this.pacer.reset(this.session.machine.clock);
      this.report();
    }
  }

  #tellReplaying(): void {
    if (!this.#building) return;
    const { session, lengthMs } = this.#building;
    this.post({ replaying: lengthMs > 0 ? Math.min(toMs(session.machine.clock.now) / lengthMs, 1) : 0 });
  }

  /** Brings the virtual clock up to real time. */
  catchUp(aheadMs = 0): void {
    if (this.session.isFull) this.#startOver();
    const { clock } = this.session.machine;
    const isCodesTurn = this.ownProgram.exchange();
    if (!this.#running) return this.pacer.reset(clock);
    if (isCodesTurn) return;
    const due = this.pacer.due() + toTicks(aheadMs * this.pacer.speed);
    if (clock.next <= due) this.#reportSoon();
    if (due > clock.now && (aheadMs === 0 || clock.busy)) this.ownProgram.advance(due);
  }

  /** A person is about to act: whatever came after this moment is given up. */
  takeOver(): void {
    this.catchUp();
    this.ownProgram.seePerson();
    if (this.future && this.future.machine.clock.now > this.session.machine.clock.now)
      this.post({ message: 'You went on from an earlier moment, so what came after it has been dropped.' });
    this.held = false;
    this.future = undefined;
  }

  /** Ends a pause or slow motion, either of which looks like a dead line to someone who did not ask for it. */
  resume(): void {
    this.paused = false;
    this.pacer.speed = Math.max(1, this.pacer.speed);
  }

  /** In slow motion, keys that are still on their way arrive before a switch that was pressed after them. */
  landBytes(): void {
    if (!this.slowMotion) return;
    runUntilQuiet(this.session);
    this.pacer.reset(this.session.machine.clock);
    this.showing?.update();
  }

  afterKey(): void {
    this.#rush.seeKey();
    this.#regulate();
    this.catchUp(RUN_AHEAD_MS);
    this.#reportSoon();
    // Just after an echo is the best time to draw, so a report that is half due is brought forward.
    const now = performance.now();
    const isImminent = this.#reportAt > now && this.#reportAt < now + AFTER_KEY_MS;
    if (!isImminent && now - this.#reportedAt > this.#reportMs / 2) this.#reportAt = now + AFTER_KEY_MS;
    this.#flush();
  }

  pump(): void {
    if (this.#working) return;
    this.catchUp();
    this.#flush();
  }

  /** A program's code has acted. */
  receive(moves: Moves): void {
    this.ownProgram.receive(moves);
    this.#reportSoon();
    this.pump();
  }

  report(): void {
    this.#reportAt = AT_ONCE;
    this.#flush();
  }

  #reportSoon(): void {
    this.#reportAt = Math.min(this.#reportAt, this.#reportedAt + this.#reportMs);
  }

  #regulate(): void {
    if (this.slowMotion) this.pacer.speed = this.#rush.isOn ? 1 : this.slowMotion.speedFor(this.session.machine);
  }

  #flush(): void {
    const { reporter, session } = this;
    const { clock } = session.machine;
    const isCodesTurn = this.ownProgram.exchange();
    const isDue = this.#msUntilReport <= 0;
    const rush = this.#rush.isOn;
    // A report that was asked for must not depend on how fast the keys came.
    const progress = isDue ? this.showing?.progressIn(session, rush && this.#reportAt !== AT_ONCE) : undefined;
    this.#regulate();
    const early = { ...reporter.introduction(), ...reporter.drawn() };
    if (early.system || early.changes) this.post(early);
    if (isDue) {
      const end = Math.max(clock.now, this.future?.machine.clock.now ?? 0);
      const paused = this.paused || (this.held && clock.next < Infinity);
      const state = reporter.state(
        { span: [toMs(session.origin), toMs(end)], paused, speed: this.pacer.speed, rush },
        this.interests,
      );
      this.post({ ...state, progress });
      this.#reportAt = Infinity;
      this.#reportedAt = performance.now();
      this.#reportedRush = rush;
    }
    this.pacer.sleep(this.#running && !isCodesTurn ? clock.next : Infinity, this.#msUntilReport);
  }

  /** The log is bounded: when it is full, a new session takes over with the same terminal and settings. */
  #startOver(): void {
    const { scenario, machine } = this.session;
    const words = asSttyCommand(machine.system.stty, sttySettingsOf(this.session)).replace(/^stty |'/g, '');
    const head = { ...scenario, terminal: { model: machine.terminal.id } };
    finish(this.replace(head, (session) => session.perform({ stty: words })));
    this.pacer.reset(this.session.machine.clock);
    this.#reportAt = AT_ONCE;
    this.post({ message: 'The session grew too long to keep, so a new one has started with the same settings.' });
  }
}

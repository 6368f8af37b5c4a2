import type { DriverEvent } from '../driver/events.ts';
import { CallError, INTERRUPTED, type Blocking, type Channel } from '../driver/sleep.ts';
import type { Tty } from '../driver/tty.ts';
import type { Clock } from '../line/clock.ts';
import type { SerialLine } from '../line/serial-line.ts';
import type { Value } from '../structs/shape.ts';
import type { KernelEvent } from './events.ts';
import type { Directory, OpenFile } from './file.ts';
import type { Journal } from './journal.ts';
import { Port, TerminalFile } from './port.ts';
import { Process, type ProcessKind } from './process.ts';
import { Scheduler, type Task } from './scheduler.ts';
import type { System } from './system.ts';

const FIRST_PID = 100;
export const PROCESS_LIMIT = 64;

/** A result that may or may not have to be waited for. */
export type Awaitable<T> = T | Blocking<T>;

export function* awaited<T>(result: Awaitable<T>): Blocking<T> {
  const blocks = typeof result === 'object' && result !== null && 'next' in result;
  return blocks ? yield* result as Blocking<T> : (result as T);
}

/** The host: one serial port, and the processes that use it. */
export class Kernel {
  readonly scheduler: Scheduler;
  readonly port: Port;
  readonly directory: Directory = new Map();
  /** The message queues, by id less one. */
  readonly messages: { data: string }[] = [];
  /** Every process that has not exited, oldest first. */
  processes: Process[] = [];
  /** The process that a scenario's steps act as, unless they name another. */
  main!: Process;
  journal: Journal | undefined;
  /** How many calls have been made. */
  calls = 0;
  #trace: ((event: KernelEvent | DriverEvent) => void) | undefined;
  #nextPid = FIRST_PID;

  constructor(
    readonly system: System,
    readonly adapter: string | undefined,
    readonly clock: Clock,
    readonly line: SerialLine,
  ) {
    this.scheduler = new Scheduler(clock);
    this.port = new Port(this);
  }

  get tty(): Tty {
    return this.port.tty;
  }

  /** The processes that signals reach and people see. */
  get running(): Process[] {
    return this.processes.filter((process) => process.kind !== 'observer');
  }

  get trace(): ((event: KernelEvent | DriverEvent) => void) | undefined {
    return this.#trace;
  }

  set trace(trace: ((event: KernelEvent | DriverEvent) => void) | undefined) {
    this.#trace = this.tty.trace = trace;
    this.scheduler.onSleep = trace && ((task): void => this.#traceSleep(task));
  }

  /** Starts over with a line that was just opened, and `main` as the only process. */
  boot(kind: 'scripted' | 'observer'): void {
    this.scheduler.clear();
    if (this.port.isOpen) this.port.shut();
    this.processes = [];
    this.#nextPid = FIRST_PID;
    this.port.startAfresh();
    this.main = this.fork(undefined, 'main', kind, []);
    this.hold(this.main, this.port.attach(this.main, 'line'));
  }

  wakeup(channel: Channel): void {
    this.scheduler.wakeup(channel);
  }

  fork(parent: Process | undefined, name: string, kind: ProcessKind, files: readonly OpenFile[]): Process {
    if (kind === 'program' && this.processes.length >= PROCESS_LIMIT) throw new CallError('EAGAIN');
    const process = new Process(this.#nextPid++, name, kind, parent);
    process.files = [...files];
    for (const file of files) file.references++;
    this.processes.push(process);
    return process;
  }

  /** Gives a process one more descriptor, as its first. */
  hold(process: Process, file: OpenFile): void {
    file.references++;
    process.files.unshift(file);
  }

  *release(files: readonly OpenFile[]): Blocking {
    const unused = files.filter((file) => --file.references === 0);
    for (const file of unused) yield* awaited(file.close?.());
  }

  /** Runs one system call, and reports how it ends. */
  *enter<T extends Value | void>(
    process: Process,
    call: string,
    file: OpenFile | undefined,
    work: Blocking<T>,
  ): Blocking<T> {
    const task = this.scheduler.current as Task;
    const terminal = file instanceof TerminalFile;
    task.call = call;
    this.calls++;
    try {
      const value = (yield* work) as Value | undefined;
      if (call === 'read' && (terminal || process.kind !== 'program')) this.journal?.reads.push(value as string);
      this.#trace?.({ type: 'return', process: process.name, pid: process.pid, call, terminal, value });
      return value as T;
    } catch (error) {
      const caughtSignal = error === INTERRUPTED && process.caught.size > 0;
      const errno = error instanceof CallError ? error.errno : caughtSignal && 'EINTR';
      if (errno) this.journal?.errors.push(errno);
      if (errno) this.#trace?.({ type: 'return', process: process.name, pid: process.pid, call, terminal, errno });
      throw error;
    } finally {
      task.call = undefined;
    }
  }

  #traceSleep({ process, call, sleep }: Task): void {
    if (call && sleep) this.#trace?.({ type: 'sleep', process: process.name, pid: process.pid, call, for: sleep.for });
  }
}

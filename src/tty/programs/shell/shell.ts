/** `sh`, and with job control `csh`. */
import type { Signal } from '../../driver/events.ts';
import { CallError, type Blocking } from '../../driver/sleep.ts';
import { InputError } from '../../input-error.ts';
import { NullFile, type OpenFile } from '../../kernel/file.ts';
import { makePipe } from '../../kernel/pipe.ts';
import type { Process } from '../../kernel/process.ts';
import { CHILDREN, post } from '../../kernel/signals.ts';
import { LineReader } from '../lines.ts';
import { complain, messageOf, openNamed, spawn } from '../spawn.ts';
import { STDERR, STDIN, STDOUT, type Program, type Sys } from '../sys.ts';
import { BUILTINS } from './builtins.ts';
import { Jobs, type Job } from './jobs.ts';
import { parse, type Command, type Pipeline } from './parse.ts';

const STOPS: Signal[] = ['SIGTSTP', 'SIGTTIN', 'SIGTTOU'];

/** Thrown by the shell's SIGINT handler, to get back to the prompt. */
const ABANDON = new Error('interrupted at the prompt');

/** A command's own process: it opens its redirections, and becomes the program. */
function exec({ words: [name], redirects }: Command): Program {
  return function* (sys, args) {
    const { files } = sys.process;
    for (const { mode, path } of redirects) {
      const fd = mode === 'read' ? STDIN : STDOUT;
      const [old, file] = [files[fd], yield* openNamed(sys, path, mode)];
      [files[fd], files[files.length - 1]] = [file, old];
      yield* sys.close(old);
    }
    const program = sys.site.programs.get(name);
    if (program) return yield* program(sys, args);
    if (name !== undefined) throw new InputError(BUILTINS.has(name) ? 'cannot be piped or redirected' : 'not found');
  };
}

export class Shell {
  readonly jobs = new Jobs();
  readonly controlsJobs: boolean;
  done = false;
  /** It has said that there are stopped jobs. */
  warned = false;
  readonly #interactive: boolean;
  readonly #input: LineReader;
  /** What it was started ignoring, which its children ignore too. */
  readonly #inherited: Signal[];
  #atPrompt = false;

  constructor(
    readonly sys: Sys,
    private readonly kind: 'sh' | 'csh',
  ) {
    this.#interactive = sys.isTerminal(STDIN);
    this.controlsJobs = kind === 'csh' && this.#interactive;
    this.#input = new LineReader(sys);
    // Nothing could continue a child of sh that ^Z had stopped.
    const inherited = [...sys.process.ignored, ...(this.#interactive ? (['SIGTSTP'] as const) : [])];
    this.#inherited = this.controlsJobs ? [] : inherited;
  }

  *run(): Blocking {
    const { sys } = this;
    if (this.#interactive) {
      sys.ignore('SIGQUIT', 'SIGTERM', 'SIGTSTP');
      sys.process.handlers.set('SIGINT', () => this.#interrupted());
    }
    if (!this.controlsJobs) return yield* this.#loop();
    while (!sys.inForeground) yield* sys.suspend();
    sys.ignore(...STOPS);
    const parentGroup = sys.process.pgrp;
    yield* this.giveTerminal((sys.process.pgrp = sys.process.pid));
    const wasOld = yield* this.#enterNewDiscipline();
    yield* this.#loop();
    for (const job of this.jobs.all.filter(({ stopped }) => stopped)) this.signal(job, 'SIGHUP', 'SIGCONT');
    if (wasOld) yield* sys.stty('old');
    yield* this.giveTerminal((sys.process.pgrp = parentGroup));
  }

  /** Job control needs the new discipline, where there is one. Gives whether that was a change. */
  *#enterNewDiscipline(): Blocking<boolean> {
    if (!Object.hasOwn(this.sys.site.stty.combinations, 'new')) return false;
    const before = yield* this.sys.stty('new');
    return JSON.stringify(before) !== JSON.stringify(yield* this.sys.stty(''));
  }

  *#interrupted(): Blocking {
    if (!this.#atPrompt) return;
    this.#atPrompt = false;
    this.#input.discard();
    yield* this.sys.write('\n', STDERR);
    throw ABANDON;
  }

  *#loop(): Blocking {
    while (!this.done) {
      try {
        const line = yield* this.#readCommand();
        if (line === undefined) return;
        yield* this.#runLine(line);
      } catch (error) {
        if (error !== ABANDON) throw error;
      }
    }
  }

  /** Gives nothing at end of file, or if the terminal has gone. */
  *#readCommand(): Blocking<string | undefined> {
    const { sys, jobs } = this;
    try {
      const news = jobs.all.filter((job) => job.state !== job.reported).map((job) => jobs.report(job));
      this.#atPrompt = true;
      if (this.#interactive) yield* sys.write(`${this.controlsJobs ? news.join('') : ''}${this.#prompt}`, STDERR);
      let line = yield* this.#input.next();
      while (line !== undefined && /(?<!\\)(\\\\)*\\$/.test(line) && line.length < 8192) {
        if (this.#interactive) yield* sys.write('> ', STDERR);
        line = line.slice(0, -1) + ((yield* this.#input.next()) ?? '');
      }
      return line;
    } catch (error) {
      if (error instanceof CallError) return undefined;
      throw error;
    } finally {
      this.#atPrompt = false;
    }
  }

  get #prompt(): string {
    return this.kind === 'csh' ? '% ' : '$ ';
  }

  *#runLine(line: string): Blocking {
    let doing: string = this.kind;
    try {
      for (const pipeline of parse(line)) {
        const [{ words, redirects }, ...more] = pipeline.commands;
        const builtin = more.length === 0 && redirects.length === 0 ? BUILTINS.get(words[0]) : undefined;
        doing = builtin ? words[0] : this.kind;
        if (builtin) yield* builtin(this, words.slice(1));
        else if (!(yield* this.#runJob(pipeline))) return;
        if (this.done) return;
      }
    } catch (error) {
      yield* complain(
        this.sys,
        `${doing}: ${error instanceof CallError && error.errno === 'EAGAIN' ? 'too many processes' : messageOf(error)}`,
      );
    }
  }

  /** Gives whether the rest of the line should run. */
  *#runJob(pipeline: Pipeline): Blocking<boolean> {
    const { sys } = this;
    const job = this.jobs.add(pipeline.commands.map(({ words }) => words.join(' ')).join(' | '));
    yield* this.#startProcesses(job, pipeline);
    if (!pipeline.background) {
      if (this.controlsJobs) yield* this.giveTerminal(job.processes[0].pgrp);
      yield* this.waitFor(job);
      return job.state !== 'Interrupt';
    }
    const pid = job.processes.at(-1)?.pid;
    if (this.#interactive) yield* sys.write(`${this.controlsJobs ? `[${job.number}] ` : ''}${pid}\n`, STDERR);
    yield* sys.sleep(0);
    return true;
  }

  *#startProcesses(job: Job, { commands, background }: Pipeline): Blocking {
    const { sys } = this;
    const [stdin, stdout, stderr] = sys.process.files;
    const ends: OpenFile[] = [];
    let input = background && !this.controlsJobs ? new NullFile() : stdin;
    let failure: unknown;
    for (const command of commands) {
      const [next, output] = command === commands.at(-1) ? [stdin, stdout] : makePipe(sys.kernel.scheduler);
      if (output !== stdout) ends.push(sys.keep(next), sys.keep(output));
      try {
        const argv = command.words.length > 0 ? command.words : [this.kind];
        job.processes.push(this.#prepare(spawn(sys, argv, exec(command), [input, output, stderr]), job, background));
      } catch (error) {
        failure = error;
      }
      input = next;
    }
    for (const end of ends) yield* sys.close(end);
    if (failure === undefined) return;
    this.signal(job, 'SIGKILL');
    this.jobs.remove(job);
    throw failure as Error;
  }

  #prepare(child: Process, job: Job, background: boolean): Process {
    child.ignored.clear();
    for (const signal of this.#inherited) child.ignored.add(signal);
    if (this.controlsJobs) child.pgrp = job.processes.at(0)?.pid ?? child.pid;
    else if (background) child.ignored.add('SIGINT').add('SIGQUIT');
    return child;
  }

  /** Waits for a foreground job, takes the terminal back, and says how the job ended. */
  *waitFor(job: Job): Blocking {
    const { sys } = this;
    yield* sys.waitUntil(CHILDREN, 'its command to end', () => job.done || (job.stopped && this.controlsJobs));
    const abandoned = !sys.kernel.running.some(({ pgrp }) => pgrp === sys.kernel.port.foreground);
    if (this.controlsJobs) yield* this.giveTerminal(sys.process.pgrp);
    else if (abandoned) sys.kernel.port.setForeground(sys.process.pgrp);
    job.reported = job.state;
    if (job.done) this.jobs.remove(job);
    const signalled = job.stopped || job.processes.at(-1)?.killedBy;
    if (job.state === 'Interrupt') yield* sys.write('\n', STDERR);
    else if (signalled && job.state !== 'Broken pipe')
      yield* sys.write(`${job.stopped ? '\n' : ''}${job.state}\n`, STDERR);
  }

  *giveTerminal(pgrp: number): Blocking {
    yield* this.sys.callsOn(STDIN)('TIOCSPGRP', pgrp);
  }

  signal(job: Job, ...signals: Signal[]): void {
    const alive = job.processes.filter(({ status }) => status === undefined);
    for (const signal of signals) for (const process of alive) post(this.sys.kernel, process, signal);
  }
}

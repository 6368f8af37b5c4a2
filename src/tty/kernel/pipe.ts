import { CallError, type Blocking } from '../driver/sleep.ts';
import { OpenFile } from './file.ts';
import type { Scheduler } from './scheduler.ts';

const PIPE_SIZE = 4096;

interface Pipe {
  data: string;
  /** One end or the other has been closed. */
  broken: boolean;
}

class PipeEnd extends OpenFile {
  readonly #pipe: Pipe;
  readonly #scheduler: Scheduler;

  constructor(pipe: Pipe, scheduler: Scheduler) {
    super('pipe');
    this.#pipe = pipe;
    this.#scheduler = scheduler;
  }

  *read(size: number): Blocking<string> {
    const pipe = this.#pipe;
    while (pipe.data === '' && !pipe.broken) yield { on: pipe, for: 'the pipe to fill' };
    const data = pipe.data.slice(0, size);
    pipe.data = pipe.data.slice(size);
    this.#scheduler.wakeup(pipe);
    return data;
  }

  *write(data: string): Blocking<number> {
    const pipe = this.#pipe;
    while (pipe.data.length >= PIPE_SIZE && !pipe.broken) yield { on: pipe, for: 'room in the pipe' };
    if (pipe.broken) throw new CallError('EPIPE');
    pipe.data += data;
    this.#scheduler.wakeup(pipe);
    return data.length;
  }

  override close(): void {
    this.#pipe.broken = true;
    this.#scheduler.wakeup(this.#pipe);
  }
}

/** The end to read from, and the end to write to. */
export function makePipe(scheduler: Scheduler): [OpenFile, OpenFile] {
  const pipe = { data: '', broken: false };
  return [new PipeEnd(pipe, scheduler), new PipeEnd(pipe, scheduler)];
}

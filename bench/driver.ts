/** Our Linux driver, with no wire and no trace, beside xterm-pty. Both start with a new pty's modes. */
import type { Terminal } from '@xterm/xterm';
import { openpty } from 'xterm-pty';
import type { Blocking } from '../src/tty/driver/sleep.ts';
import type { Caller } from '../src/tty/driver/tty.ts';
import { write } from '../src/tty/driver/write.ts';
import { Machine } from '../src/tty/machine.ts';
import { SYSTEMS } from '../src/tty/systems/index.ts';
import { medianTimes, rounded } from './measure.ts';

const LINES = 10_000;
const TEXT = 'the quick brown fox jumps over the lazy dog, and back again to its den.';
const CALLER: Caller = { nonblocking: false, background: false, admit: () => undefined as never };

/** A line that is typed and then read, or else written. Each side takes the form that it need not convert. */
interface Workload {
  readonly typed: boolean;
  readonly text: string;
  readonly bytes: number[];
}

const workload = (typed: boolean, text: string): Workload => ({ typed, text, bytes: [...Buffer.from(text)] });

const WORKLOADS = {
  cooked: workload(true, `${TEXT}\r`),
  editing: workload(
    true,
    'the quikc\x7f\x7fck\tbrown fax\x17fox\t\x7f\tjumps ovre\x7f\x7fer the lazy cat \x17dog\tagain\r',
  ),
  output: workload(false, `${TEXT}\n`),
};

/** Keeps every byte that a side delivers, to the terminal or to the program. */
class Sink {
  readonly #bytes = Buffer.alloc(LINES * 256);
  length = 0;

  add(bytes: ArrayLike<number>): void {
    this.#bytes.set(bytes, this.length);
    this.length += bytes.length;
  }

  addText(data: string): void {
    this.length += this.#bytes.write(data, this.length, 'latin1');
  }

  equals(other: Sink): boolean {
    return Buffer.compare(this.#bytes.subarray(0, this.length), other.#bytes.subarray(0, other.length)) === 0;
  }
}

interface Delivery {
  readonly sent: Sink;
  readonly read: Sink;
}

/** No call sleeps here: a line is always ready, and output is taken away after each. */
const atOnce = <T>(call: Blocking<T>): T => call.next().value as T;

/** Passes one line through a driver. */
type Side = (workload: Workload) => void;

function ourSide({ sent, read }: Delivery): Side {
  const { kernel, line } = new Machine(SYSTEMS.linux);
  const { tty } = kernel;
  // A wire that stays busy leaves all output in the queue.
  line.out.busy = true;
  return ({ typed, text, bytes }) => {
    if (typed) {
      for (const byte of bytes) tty.receive(byte, undefined);
      read.addText(atOnce(tty.read(4096, CALLER)));
    } else atOnce(write(tty, text, CALLER));
    sent.add(tty.output.items);
    tty.output.clear();
  };
}

function peerSide({ sent, read }: Delivery): Side {
  const { master, slave } = openpty();
  let type = (_data: number[]): void => {};
  const ignore = (): void => {};
  master.activate({
    write: (data: Uint8Array, done: () => void): void => {
      sent.add(data);
      done();
    },
    onData: (listener: typeof type): void => void (type = listener),
    onBinary: ignore,
    onResize: ignore,
  } as unknown as Terminal);
  return ({ typed, bytes }) => {
    if (!typed) return slave.write(bytes);
    type(bytes);
    read.add(slave.read(4096));
  };
}

function runner(sideFor: (delivery: Delivery) => Side, work: Workload, delivery: Delivery): () => void {
  const side = sideFor(delivery);
  return () => {
    delivery.sent.length = delivery.read.length = 0;
    for (let count = 0; count < LINES; count++) side(work);
  };
}

export interface Race {
  readonly oursMs: number;
  readonly peerMs: number;
  readonly ratio: number;
}

function race(name: keyof typeof WORKLOADS): Race {
  const [ours, peer] = [0, 1].map(() => ({ sent: new Sink(), read: new Sink() }));
  const [oursMs, peerMs] = medianTimes(runner(ourSide, WORKLOADS[name], ours), runner(peerSide, WORKLOADS[name], peer));
  if (ours.sent.length === 0 || !ours.sent.equals(peer.sent) || !ours.read.equals(peer.read))
    throw new Error(`${name}: the two drivers gave different bytes`);
  return { oursMs: rounded(oursMs), peerMs: rounded(peerMs), ratio: rounded(peerMs / oursMs) };
}

export function measureDriver(): Record<keyof typeof WORKLOADS, Race> {
  return { cooked: race('cooked'), editing: race('editing'), output: race('output') };
}

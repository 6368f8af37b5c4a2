/** What moves along the way of a key, for the cutaway. It is made of the machine's own events. */
import { DEL, XOFF, XON, chr, code } from '../ascii.ts';
import type { DropReason } from '../driver/events.ts';
import { BYTE, MARKER } from '../driver/input-queue.ts';
import { toMs } from '../line/clock.ts';
import type { Direction } from '../line/events.ts';
import { frameBits, frameTime } from '../line/framing.ts';
import type { Machine, MachineEvent } from '../machine.ts';
import { OutgoingBytes, type Outgoing } from './outgoing-bytes.ts';

type EventOf<T extends MachineEvent['type']> = Extract<MachineEvent, { type: T }>;

export type Loss = DropReason | 'flushed' | 'overrun';

/** A byte has reached the driver. */
export interface Arrival {
  type: 'arrive';
  data: string;
  /** What it was mapped to, if it was. */
  became?: string;
  /** `command`: it edited, or stopped output, and was not kept. */
  fate: 'tray' | 'command' | 'signal' | 'lost';
  loss?: DropReason;
  /** Nobody typed it: the terminal sent it, to stop or start output that it could not keep up with. */
  pacing: boolean;
}

/** A line that was edited only as it was read: all of it as it was typed, and the places that were left. */
export interface EditedLine {
  typed: string;
  kept: number[];
}

export type Move =
  | Arrival
  | { type: 'key'; data: string; ms: number; levels: number[]; pacing: boolean }
  | ({ type: 'send'; ms: number; levels: number[]; waited: boolean } & Outgoing)
  | { type: 'garble'; wire: Direction; data: string }
  | { type: 'erase'; data: string; whole: boolean; left: number }
  | { type: 'read'; data: string; edited?: EditedLine }
  | { type: 'lose'; wire: Direction; count: number; loss: Loss }
  | { type: 'signal' };

/** No picture can show more than this between two reports. */
const MOVE_LIMIT = 40;
const SENDS_LIMIT = 8;

/** These reach a program without a key having asked for them. */
const QUIET_SIGNALS = ['SIGWINCH', 'SIGCONT', 'SIGIO'];

const levelsOf = ({ levels, framing }: EventOf<'frame'>): number[] =>
  Array.from({ length: frameBits(framing) }, (_, bit) => (levels >> bit) & 1);

export class Traffic {
  readonly outgoing: OutgoingBytes;
  /** What the last signal did to the program. It stays in the picture until the next key, or the next call. */
  struck: { name: string; state: 'gone' | 'stopped' } | undefined;
  /** The last read, and whose it was. */
  got: { name: string; data: string } | undefined;
  /** The transmitter has finished a byte, and has not been given another. */
  #wireIsFree = true;
  #moves: Move[] = [];
  #sends = 0;
  #arrival: Arrival | undefined;
  /** The stop or start byte that the terminal is about to send by itself, and whether the last byte in was one. */
  #paceByte: number | undefined;
  #pacing = false;
  #killing = false;
  #edited: EditedLine | undefined;
  readonly #onWire: Record<Direction, number> = { in: -1, out: -1 };

  constructor(private readonly machine: Machine) {
    this.outgoing = new OutgoingBytes(machine);
  }

  /** Whether the way out is kept busy by a delay, with no byte on it. */
  get delaying(): boolean {
    return this.machine.line.out.busy && this.#wireIsFree;
  }

  /** The moves since the last call. */
  take(): Move[] {
    this.#sends = 0;
    return this.#moves.splice(0);
  }

  see(event: MachineEvent): void {
    if (event.type === 'frame') this.#framed(event);
    else {
      this.outgoing.see(event);
      if (event.type === 'sample') this.#sampled(event);
      else if (event.type === 'signal') this.#signalled(event);
      else if (event.type === 'return') this.#returned(event);
      else this.#decided(event);
    }
  }

  #add(move: Move): void {
    if (this.#moves.push(move) > MOVE_LIMIT) this.#moves.shift();
  }

  /** A byte as its meaning, without the parity bit that a raw line leaves on it. */
  #data(byte: number): string {
    return chr(this.machine.terminal.sees(byte));
  }

  #framed(event: EventOf<'frame'>): void {
    this.#onWire[event.wire] = event.byte;
    const data = this.#data(event.byte);
    const bead = { data, ms: toMs(frameTime(event.framing)), levels: levelsOf(event) };
    if (event.wire === 'in') {
      this.struck = undefined;
      this.#pacing = code(data) === this.#paceByte;
      if (this.#pacing) this.#paceByte = undefined;
      return this.#add({ type: 'key', ...bead, pacing: this.#pacing });
    }
    this.#wireIsFree = false;
    const leaving = this.outgoing.leave(event.byte);
    if (this.#sends++ < SENDS_LIMIT) this.#add({ type: 'send', ...leaving, ...bead });
  }

  #sampled({ wire, byte, fault }: EventOf<'sample'>): void {
    if (wire === 'out') this.#wireIsFree = true;
    const changed = (byte & DEL) !== (this.#onWire[wire] & DEL);
    if (fault !== 'break' && (changed || fault) && (wire === 'in' || this.#sends <= SENDS_LIMIT))
      this.#add({ type: 'garble', wire, data: this.#data(byte) });
  }

  #signalled({ signal, outcome, process, why }: EventOf<'signal'>): void {
    if (QUIET_SIGNALS.includes(signal)) return;
    if (this.#arrival && why && !this.machine.kernel.scheduler.current) this.#arrival.fate = 'signal';
    if (outcome === 'killed') this.struck = { name: process, state: 'gone' };
    if (outcome === 'stopped') this.struck = { name: process, state: 'stopped' };
    if (this.#moves.at(-1)?.type !== 'signal') this.#add({ type: 'signal' });
  }

  #returned({ call, terminal, value, process }: EventOf<'return'>): void {
    this.#arrival = undefined;
    if (call !== 'read' || !terminal || typeof value !== 'string') return;
    const seen = (data: string): string => [...data].map((each) => this.#data(code(each))).join('');
    this.got = { name: process, data: seen(value.slice(0, 24)) };
    this.#add({ type: 'read', data: seen(value.slice(-24)), edited: this.#edited });
    this.#edited = undefined;
  }

  #decided(event: MachineEvent): void {
    const arrival = this.#arrival;
    switch (event.type) {
      case 'input':
        this.#killing = false;
        this.#arrival = { type: 'arrive', data: this.#data(event.byte), fate: 'command', pacing: this.#pacing };
        return this.#add(this.#arrival);
      case 'behind':
        this.#paceByte = event.on ? XOFF : XON;
        return;
      case 'modem':
        if (event.signal === 'dcd' && event.up) this.struck = undefined;
        return;
      case 'hangup':
        this.#arrival = undefined;
        return;
      case 'map':
        if (arrival && event.to !== arrival.data) arrival.became = event.to;
        return;
      case 'store':
        if (arrival) arrival.fate = 'tray';
        return;
      case 'drop':
        if (arrival) Object.assign(arrival, { fate: 'lost', loss: event.reason });
        return;
      case 'special':
        this.#killing = event.role === 'kill';
        if (this.machine.kernel.scheduler.current) this.#edited ??= this.#lineAsTyped();
        return;
      case 'unqueue':
        if (event.at !== undefined) this.#edited?.kept.splice(event.at, event.count);
        return;
      case 'erase':
        if (event.at === undefined) this.#erased(event.removed);
        else this.#edited?.kept.splice(event.at, event.removed.length);
        return;
      case 'flush':
        return this.#lost(event.queue === 'input' ? 'in' : 'out', event.count, 'flushed');
      case 'discard':
        return this.#lost('out', event.count, 'flushed');
      case 'overrun':
        return this.#lost('out', 1, 'overrun');
    }
  }

  #lineAsTyped(): EditedLine {
    const cells = this.machine.kernel.tty.input.all();
    const line = cells.slice(0, cells.includes(MARKER) ? cells.indexOf(MARKER) : undefined);
    return { typed: line.map((cell) => this.#data(cell & BYTE)).join(''), kept: [...line.keys()] };
  }

  #lost(wire: Direction, count: number, loss: Loss): void {
    const last = this.#moves.at(-1);
    if (last?.type === 'lose' && last.wire === wire && last.loss === loss) last.count += count;
    else if (count > 0) this.#add({ type: 'lose', wire, count, loss });
  }

  /** Some drivers kill a line one character at a time, which is still one tip of the tray. */
  #erased(removed: string): void {
    if (removed === '') return;
    const left = this.machine.kernel.tty.input.length;
    const last = this.#moves.findLast(({ type }) => type !== 'send');
    if (last?.type === 'erase' && last.whole && this.#killing) Object.assign(last, { data: removed + last.data, left });
    else this.#add({ type: 'erase', data: removed, whole: this.#killing, left });
  }
}

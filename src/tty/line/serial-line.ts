import type { Clock } from './clock.ts';
import type { LineTrace, ModemSignal } from './events.ts';
import { Wire, type LineEnd } from './wire.ts';

/** The cable: a wire each way, and the modem signals. The host drives DTR and RTS. */
export class SerialLine {
  readonly in: Wire;
  readonly out: Wire;
  readonly modem: Record<ModemSignal, boolean> = { dtr: true, rts: true, dcd: true, cts: true };
  #trace: LineTrace | undefined;

  constructor(clock: Clock, host: () => LineEnd, terminal: () => LineEnd) {
    this.in = new Wire(clock, 'in', terminal, host);
    this.out = new Wire(clock, 'out', host, terminal);
  }

  set trace(trace: LineTrace | undefined) {
    this.#trace = this.in.trace = this.out.trace = trace;
  }

  /** Returns whether the signal changed. */
  set(signal: ModemSignal, up: boolean): boolean {
    if (this.modem[signal] === up) return false;
    this.modem[signal] = up;
    this.#trace?.({ type: 'modem', signal, up });
    return true;
  }
}

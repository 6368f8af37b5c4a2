import type { Fault, Framing } from './framing.ts';

/** As the host sees it: `in` from the terminal, `out` to it. */
export type Direction = 'in' | 'out';

export type ModemSignal = 'dtr' | 'rts' | 'dcd' | 'cts';

export type LineEvent =
  | { type: 'frame'; wire: Direction; byte: number; levels: number; framing: Framing }
  | { type: 'break'; wire: Direction; on: boolean; ticks?: number }
  | { type: 'noise'; wire: Direction; framing: Framing; sender: Framing }
  | {
      type: 'sample';
      wire: Direction;
      byte: number;
      fault: Fault | undefined;
      start: number;
      framing: Framing;
      sender: Framing;
    }
  | { type: 'modem'; signal: ModemSignal; up: boolean };

export type LineTrace = (event: LineEvent) => void;

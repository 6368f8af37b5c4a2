import type { Signal } from '../driver/events.ts';
import type { Errno } from '../driver/sleep.ts';
import type { Value } from '../structs/shape.ts';

export type SignalOutcome = 'recorded' | 'ignored' | 'caught' | 'killed' | 'stopped' | 'continued';

export type KernelEvent = { process: string; pid: number; why?: string } & (
  | { type: 'signal'; signal: Signal; outcome: SignalOutcome }
  | { type: 'return'; call: string; terminal: boolean; value?: Value; errno?: Errno }
  | { type: 'sleep'; call: string; for: string }
  | { type: 'start' }
  | { type: 'exit'; status: number }
);

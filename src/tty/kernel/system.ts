import type { Errno } from '../driver/sleep.ts';
import type { Host, Tty } from '../driver/tty.ts';
import type { Calls, Struct } from './calls/call.ts';
import type { JobControl } from './job-control.ts';

/** What the kernel needs to know of a system. */
export interface System<T extends Tty = Tty> {
  createTty(host: Host, adapter: string | undefined): T;
  /** The serial adapters that can be chosen, the usual one first. */
  readonly adapters?: readonly string[];
  /** The value that turns a special character off. */
  readonly disabled: number;
  /** The native one first. */
  readonly structs: readonly Struct<T>[];
  readonly ioctls: Calls<T>;
  readonly calls: Calls<T>;
  /** How a call fails that only other systems have. */
  readonly lacking: Errno;
  readonly jobControl: JobControl;
}

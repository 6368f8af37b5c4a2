/** How a call blocks, as in Unix: it sleeps on a channel until someone wakes that channel. */

export type Channel = 'input' | 'output' | 'carrier' | object;

export interface Sleep {
  readonly on: Channel;
  /** The tick at which to wake anyway. */
  readonly until?: number;
  /** What it is waiting for, for people. */
  readonly for: string;
}

/** Code that may block. A wakeup is only a hint: every sleeper checks again what it waits for. */
export type Blocking<T = void> = Generator<Sleep, T, void>;

export function* once(sleep: Sleep): Blocking {
  yield sleep;
}

export type Errno =
  | 'EACCES'
  | 'EAGAIN'
  | 'EBADF'
  | 'EBUSY'
  | 'EFBIG'
  | 'EINTR'
  | 'EINVAL'
  | 'EIO'
  | 'EMFILE'
  | 'ENOENT'
  | 'ENOSPC'
  | 'ENOTTY'
  | 'ENXIO'
  | 'EPERM'
  | 'EPIPE'
  | 'ESRCH'
  | 'EWOULDBLOCK';

/** A call's failure. */
export class CallError extends Error {
  constructor(readonly errno: Errno) {
    super(errno);
  }
}

/** Thrown into a sleeping call when a signal is due to its process. */
export const INTERRUPTED = new Error('interrupted by a signal');

/** Waits, and gives true if a signal cut that short: a call that has moved data returns it, and does not fail. */
export function* unlessSignalled(wait: Blocking<unknown>, hasProgress: boolean): Blocking<boolean> {
  try {
    yield* wait;
    return false;
  } catch (error) {
    if (error === INTERRUPTED && hasProgress) return true;
    throw error;
  }
}

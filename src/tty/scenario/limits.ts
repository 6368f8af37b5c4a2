/** Well above real use. Past one of these, a scenario, file or link is refused. */
export const LIMITS = {
  /** Of a file, and of a link once it is unpacked. */
  bytes: 8 * 1024 * 1024,
  steps: 100_000,
  nesting: 16,
  /** The data of one step, and what may wait at the keyboard. */
  paste: 65_536,
  hours: 24,
  forks: 32,
  /** Calls that are blocked at once. */
  pending: 256,
  /** In all the `stty` and `flags` steps of a scenario. */
  words: 10_000,
  /** In the units of `Machine.work`: about three million bytes on the wire. */
  work: 10_000_000,
} as const;

export const TIME_LIMIT_MS = LIMITS.hours * 3_600_000;

/** How long a step waits for a line that programs keep busy. */
export const QUIET_LIMIT_MS = 600_000;

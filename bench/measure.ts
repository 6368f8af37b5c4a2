export const RUNS = 9;
const WARM_UPS = 3;

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

function timeOf(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** The median milliseconds of each piece of work. They take turns, so that a busy spell slows all alike. */
export function medianTimes(...works: (() => unknown)[]): number[] {
  const rounds = Array.from({ length: WARM_UPS + RUNS }, () => works.map(timeOf)).slice(WARM_UPS);
  return works.map((_, index) => median(rounds.map((round) => round[index])));
}

export const rounded = (value: number): number => +value.toPrecision(3);

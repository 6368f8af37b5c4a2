import type { Names } from './shape.ts';

/** The sixteen speeds of sgtty and termio, by their code. */
export const BAUDS = [0, 50, 75, 110, 134.5, 150, 200, 300, 600, 1200, 1800, 2400, 4800, 9600, 19200, 38400];

export const speedNames = (bauds: readonly number[], first = 0): Names =>
  Object.fromEntries(bauds.map((baud, index) => [`B${Math.floor(baud)}`, first + index]));

export const SPEEDS: Names = { ...speedNames(BAUDS), EXTA: 14, EXTB: 15 };

import { expect as base, type ExpectMatcherState, type MatcherReturnType } from '@playwright/test';
import { printable, quote } from '../tty/ascii.ts';
import { describeBytes } from '../tty/scenario/compare.ts';
import type { StepResult } from '../tty/scenario/player.ts';
import { TtyLab } from './ttylab.ts';

function compareBytes(what: string, expected: string, actual: string): MatcherReturnType {
  const pass = expected === actual;
  return {
    pass,
    message: () =>
      pass ? `expected ${what} not to be ${quote(actual)}` : `${what} ${describeBytes(expected, actual)}`,
  };
}

export const expect = base.extend({
  /** The screen or paper holds this text. It looks again until the timeout, for keys that were pressed in real time. */
  async toShow(this: ExpectMatcherState, lab: TtyLab, text: string | RegExp): Promise<MatcherReturnType> {
    let screen = '';
    const shows = (): boolean => (typeof text === 'string' ? screen.includes(text) : screen.search(text) >= 0);
    const look = async (): Promise<boolean> => ((screen = await lab.screen()), shows());
    await base
      .poll(look, { timeout: this.timeout, intervals: [20, 50, 100] })
      .toBe(!this.isNot)
      .catch(look);
    const wanted = typeof text === 'string' ? quote(text) : String(text);
    const rows = screen.split('\n').map((row) => `  | ${printable(row)}`);
    return {
      pass: shows(),
      message: () => [`expected the screen ${this.isNot ? 'not ' : ''}to show ${wanted}; it shows`, ...rows].join('\n'),
    };
  },

  /** The host sent exactly these bytes: in one step, or in all the fixture's steps. */
  toHaveSent(source: StepResult | TtyLab, bytes: string): MatcherReturnType {
    return compareBytes('what was sent', bytes, source instanceof TtyLab ? source.wire() : source.sent);
  },

  /** The reads that returned during a step gave exactly these. */
  toHaveRead({ reads }: StepResult, ...expected: string[]): MatcherReturnType {
    const index = reads.findIndex((data, place) => data !== expected[place]);
    if (index >= 0 && index < expected.length) return compareBytes(`read ${index + 1}`, expected[index], reads[index]);
    const message = (): string =>
      `expected reads [${expected.map(quote).join(', ')}], got [${reads.map(quote).join(', ')}]`;
    return { pass: reads.length === expected.length, message };
  },
});

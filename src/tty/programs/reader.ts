import { quote } from '../ascii.ts';
import type { Blocking } from '../driver/sleep.ts';
import type { Sys } from './sys.ts';

/** A read that never waits would otherwise fill the screen at once. */
const POLL_MS = 1000;

/** Reads, and reports what each read returned. If it `stays`, it reports signals and end of file, and goes on. */
export function* reportReads(sys: Sys, stays: boolean): Blocking {
  for (const signal of stays ? (['SIGINT', 'SIGQUIT', 'SIGTSTP'] as const) : []) {
    sys.process.handlers.set(signal, () => sys.write(`\n[${signal}]\n`));
  }
  for (;;) {
    const started = sys.kernel.clock.now;
    const data = yield* sys.read();
    const waited = sys.kernel.clock.now > started;
    // The echo of an unfinished line, or of one that ended unseen, is still on this row.
    const gap = /[^\n]$/.test(data) || (data !== '' && sys.kernel.tty.column > 0) ? '  ' : '';
    yield* sys.write(`${gap}read ${data.length} byte${data.length === 1 ? '' : 's'}${data && `: ${quote(data)}`}\n`);
    if (data === '' && !stays) return;
    if (data === '' && !waited) yield* sys.sleep(POLL_MS);
  }
}

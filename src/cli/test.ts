import { printable } from '../tty/ascii.ts';
import { differences } from '../tty/scenario/compare.ts';
import { messageOf, playFile, type Outcome } from './files.ts';
import { updateFile } from './update.ts';

function problemsOf(outcome: Outcome): string[] {
  if ('error' in outcome) return [printable(outcome.error)];
  try {
    return differences(outcome.scenario, outcome.results).map(
      ({ step, key, message }) => `step ${step}: ${key}: ${message}`,
    );
  } catch (error) {
    return [printable(messageOf(error))];
  }
}

export function testFiles(paths: string[], update: boolean): number {
  let [passed, failed] = [0, 0];
  for (const path of paths) {
    if (update) updateFile(path);
    for (const outcome of playFile(path)) {
      const problems = problemsOf(outcome);
      for (const problem of problems) console.log(`FAIL ${outcome.label}: ${problem}`);
      if (problems.length > 0) failed++;
      else passed++;
    }
  }
  console.log(`${passed} passed, ${failed} failed`);
  return failed > 0 ? 1 : 0;
}

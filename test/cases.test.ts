import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { differences } from '../src/tty/scenario/compare.ts';
import { parseFile, valueIn } from '../src/tty/scenario/file.ts';
import { play } from '../src/tty/scenario/player.ts';
import type { Expectation, Scenario } from '../src/tty/scenario/schema.ts';
import { validateScenario } from '../src/tty/scenario/validate.ts';

const FOLDER = new URL('../cases/', import.meta.url);

const files = readdirSync(FOLDER)
  .filter((name) => name.endsWith('.jsonl'))
  .map((name) => ({
    name,
    scenarios: parseFile(readFileSync(new URL(name, FOLDER), 'utf8')).map((entry) => validateScenario(valueIn(entry))),
  }));

/** Expectations that differ from this one in a single key. */
function spoiled({ sent, reads, signals, errors, pending, dtr, rts, ms, value }: Expectation): Expectation[] {
  return [
    sent !== undefined && { sent: `${sent}\0` },
    reads && { reads: [...reads, ''] },
    reads?.length && { reads: reads.map((data) => `${data}\0`) },
    signals && { signals: [...signals, 'SIGINT'] },
    errors && { errors: [...errors, 'EIO'] },
    pending !== undefined && { pending: pending + 1 },
    dtr !== undefined && { dtr: !dtr },
    rts !== undefined && { rts: !rts },
    ms && { ms: [ms[1] + 1, ms[1] + 2] },
    typeof value === 'number' && { value: value ^ 1 },
  ].filter(Boolean) as Expectation[];
}

describe.each(files)('$name', ({ scenarios }) => {
  test.each(scenarios.map((scenario) => [scenario.id, scenario] as const))('%s', (_, scenario) => {
    expect(scenario.steps.some((step) => step.expect)).toBe(true);
    expect(differences(scenario, play(scenario))).toEqual([]);
  });

  test('a wrong expectation is noticed, wherever it stands', () => {
    for (const scenario of scenarios) {
      const results = play(scenario);
      scenario.steps.forEach((step, index) => {
        for (const wrong of spoiled(step.expect ?? {})) {
          const found = differences({ ...scenario, steps: [{ ...step, expect: wrong }] }, [results[index]]);
          expect(found.map(({ key }) => key)).toEqual(Object.keys(wrong));
        }
      });
    }
  });
});

test('every case has an id of its own, and names its source', () => {
  const all = files.flatMap(({ scenarios }) => scenarios);
  expect(new Set(all.map(({ id }) => id)).size).toBe(all.length);
  expect(all.filter(({ source }) => !source).map(({ id }) => id)).toEqual([]);
});

test.each([
  [{ c_lflag: '+ECHO -XCASE' }, 0],
  [{ c_lflag: '-ECHO' }, 1],
  [{ c_lflag: 'ECHO' }, 1],
  [{ c_cc: { VINTR: 3 } }, 0],
  [{ c_cc: { VINTR: 4 } }, 1],
])('the struct %j has %i wrong fields', (value, count) => {
  const scenario: Scenario = { version: 1, system: 'linux', steps: [{ call: 'tcgetattr', expect: { value } }] };
  expect(differences(scenario, play(scenario))).toHaveLength(count);
});

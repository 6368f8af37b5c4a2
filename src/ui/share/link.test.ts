import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromFragment, toFragment } from './link.ts';

const RUNS = { seed: 1990, numRuns: Number(process.env.PROPERTY_RUNS ?? 150) };
const scenarios = fc
  .array(fc.string({ unit: 'binary' }))
  .map((all) => ({ version: 1, system: 'utek', steps: all.map((paste) => ({ paste })) }));

test('a link gives back what was put in it', () =>
  fc.assert(
    fc.asyncProperty(
      scenarios,
      async (scenario) => void expect(JSON.parse(await fromFragment(await toFragment(scenario)))).toEqual(scenario),
    ),
    RUNS,
  ));

test('a damaged link opens whole or says that it cannot', () =>
  fc.assert(
    fc.asyncProperty(scenarios, fc.nat(), fc.string(), async (scenario, place, junk) => {
      const whole = await toFragment(scenario);
      const at = 3 + (place % (whole.length - 3));
      const outcome = await fromFragment(whole.slice(0, at) + junk + whole.slice(at + 1)).catch(
        (error) => error.message,
      );
      if (!outcome.startsWith('This link is ')) expect(JSON.parse(outcome)).toEqual(scenario);
    }),
    RUNS,
  ));

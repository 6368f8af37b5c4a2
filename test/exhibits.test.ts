import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Notice } from '../src/tty/guide/story/notice.ts';
import { differences } from '../src/tty/scenario/compare.ts';
import { play } from '../src/tty/scenario/player.ts';
import type { Step } from '../src/tty/scenario/schema.ts';
import { validateScenario } from '../src/tty/scenario/validate.ts';
import { tokensOf } from '../src/tty/structs/settings.ts';
import { Rig } from './rig.ts';

const FOLDER = new URL('../exhibits/', import.meta.url);

const exhibits = readdirSync(FOLDER)
  .filter((file) => file.endsWith('.json'))
  .map((file) => ({ file, ...validateScenario(JSON.parse(readFileSync(new URL(file, FOLDER), 'utf8'))) }));

/** A step as a visitor does it: one key at a time. */
const gestures = (step: Step): Step[] => (step.type ? [...step.type].map((type) => ({ type })) : [step]);

test('five exhibits make the tour', () => {
  expect(exhibits.filter(({ exhibit }) => exhibit?.tour)).toHaveLength(5);
});

describe.each(exhibits)('$file', ({ file, ...scenario }) => {
  const prompted = scenario.steps.filter((step) => step.prompt);

  test('does what it expects', () => {
    expect(prompted.filter((step) => !step.expect)).toEqual([]);
    expect(differences(scenario, play(scenario))).toEqual([]);
  });

  test('gives the visitor a way to do each prompt, and a caption for it', () => {
    const { settings } = new Rig(scenario).machine;
    const shown = (scenario.exhibit?.controls ?? []).map((name) => settings.controlNamed(name));
    expect(`${scenario.id}.json`).toBe(file);
    expect(prompted.length).toBeGreaterThan(0);
    for (const step of prompted) {
      expect(step.caption).toBeTruthy();
      expect(step.type ?? step.flags ?? step.button).toBeTruthy();
      for (const flag of tokensOf(step.flags ?? '')) expect(shown).toContain(settings.choice(flag).control);
    }
  });

  test('notices each prompt at its last key, and no sooner', () => {
    const rig = new Rig(scenario);
    for (const step of scenario.steps) {
      const notice = new Notice(step);
      for (const gesture of gestures(step)) {
        if (step.prompt) expect(notice.happened(rig.machine.settings), step.prompt).toBe(false);
        rig.play(gesture);
        for (const event of rig.events) notice.see(event);
      }
      if (step.prompt) expect(notice.happened(rig.machine.settings), step.prompt).toBe(!step.button);
    }
  });
});

test('the carriage exhibit misprints its B until the delay is set', () => {
  const scenario = exhibits.find(({ id }) => id === 'carriage') as (typeof exhibits)[number];
  const rig = new Rig(scenario);
  rig.play(...scenario.steps);
  const [before, after] = [1, 3].map((row) => rig.screen.strikes.find((strike) => strike.row === row));
  expect(before?.column).toBeGreaterThan(10);
  expect(after).toMatchObject({ character: 'B', column: 0 });
});

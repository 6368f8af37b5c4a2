import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { differences } from '../src/tty/scenario/compare.ts';
import { play } from '../src/tty/scenario/player.ts';
import { scenarioSchema, stepSchema } from '../src/tty/scenario/schema.ts';
import { validateScenario } from '../src/tty/scenario/validate.ts';
import { SYSTEM_IDS } from '../src/tty/systems/index.ts';
import { MODEL_IDS } from '../src/tty/terminals/models.ts';

const PAGE = readFileSync(new URL('../docs/scenarios.md', import.meta.url), 'utf8');

test('the examples of docs/scenarios.md do what they expect', () => {
  const examples = [...PAGE.matchAll(/```json\n(.*?)```/gs)].map(([, text]) => validateScenario(JSON.parse(text)));
  expect(examples).not.toHaveLength(0);
  expect(examples.flatMap((scenario) => differences(scenario, play(scenario)))).toEqual([]);
});

test('the page names every key, system and terminal', () => {
  const names = [...Object.keys({ ...scenarioSchema.entries, ...stepSchema.entries }), ...SYSTEM_IDS, ...MODEL_IDS];
  expect(names.filter((name) => !PAGE.includes(`\`${name}\``) && !PAGE.includes(`\`"${name}"`))).toEqual([]);
});

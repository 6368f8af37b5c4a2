import { readFileSync, readdirSync } from 'node:fs';
import { parse, run } from '../dist/lib/index.js';
import { expect, test } from './helpers.ts';

for (const file of readdirSync('cases').filter((name) => name.endsWith('.jsonl'))) {
  test(`${file} gives the same results in the worker as in Node`, async ({ page, ttylab }) => {
    const scenarios = parse(readFileSync(`cases/${file}`));
    // The embed has the same worker, and no panels to redraw for each of a thousand scenarios.
    await ttylab.open('?embed');
    const inBrowser = await page.evaluate(async (text) => {
      const results = [];
      for (const scenario of JSON.parse(text)) results.push(JSON.stringify(await window.ttylab.load(scenario)));
      return results;
    }, JSON.stringify(scenarios));
    const differing = scenarios.filter((scenario, index) => inBrowser[index] !== JSON.stringify(run(scenario)));
    expect(differing.map(({ id }) => id)).toEqual([]);
  });
}

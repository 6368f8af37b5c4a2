/** The session in the forms that Share gives. Whatever was typed stays text in each. */
import type { Scenario } from '../../tty/scenario/schema.ts';

/** JSON that can stand inside HTML or JavaScript. */
const safeJson = (value: unknown): string =>
  JSON.stringify(value).replace(
    /[^ -~]|[<>&]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

const attribute = (text: string): string => text.replace(/[&"<>]/g, (character) => `&#${character.charCodeAt(0)};`);

export function asFile({ steps, ...head }: Scenario): string {
  return `${safeJson(head).slice(0, -1)},"steps":[\n${steps.map((step) => `  ${safeJson(step)}`).join(',\n')}\n]}\n`;
}

export function asElement(scenario: Scenario, site: string): string {
  const script = `<script type="module" src="${attribute(new URL('embed.js', site).href)}"></script>`;
  return `${script}\n<tty-lab><script type="application/json">${safeJson(scenario)}</script></tty-lab>`;
}

export const asIframe = (site: string, fragment: string): string =>
  `<iframe src="${attribute(`${site}?embed${fragment}`)}" title="ttylab" width="100%" height="440"></iframe>`;

export function asTest(scenario: Scenario, site: string, screen: string): string {
  const lastLines = screen.split('\n').slice(-3).join('\n');
  return `import { test, expect } from 'ttylab/playwright';

test('the session replays', async ({ ttylab }) => {
  await ttylab.open(${safeJson(site)});
  await ttylab.load(${asFile(scenario).trimEnd().replaceAll('\n', '\n  ')});
  await expect(ttylab).toShow(${safeJson(lastLines)});
});
`;
}

import fc from 'fast-check';
import { EXHIBITS, expect, test } from './helpers.ts';

const HOURS = 8;
const VISITORS_AN_HOUR = 12;
const VISIT_MS = 3_600_000 / VISITORS_AN_HOUR;

const steps = fc.oneof(
  fc.string({ maxLength: 30 }).map((paste) => ({ paste })),
  fc
    .constantFrom(
      '\r',
      'help\r',
      'yes\r',
      'box\r',
      'cat > f\r',
      'sleep 9 &\r',
      '\x03',
      '\x7f',
      '\b',
      '\x13',
      '\x11',
      '\x04',
    )
    .map((paste) => ({ paste })),
  fc.constantFrom('-ECHO', '+ECHO', 'B300', 'B9600').map((flags) => ({ flags })),
  fc.constantFrom('break', 'carrier-off', 'carrier-on').map((line) => ({ line })),
  fc.constantFrom('modern', 'vt100', 'tty33', 'la36', 'adm3a').map((model) => ({ terminal: { model } })),
);
const visitors = fc.record({ opens: fc.nat(), script: fc.array(steps, { minLength: 20, maxLength: 20 }) });

/** The bytes in use after a collection, in the page and in its worker. */
async function heaps(cdp) {
  const { targetInfos } = await cdp.send('Target.getTargets');
  const { browserContextId } = (await cdp.send('Target.getTargetInfo')).targetInfo;
  const { targetId } = targetInfos.find(
    (target) => target.type === 'worker' && target.browserContextId === browserContextId,
  );
  const { sessionId } = await cdp.send('Target.attachToTarget', { targetId });
  const inWorker = (method) =>
    new Promise((resolve) => {
      cdp.once('Target.receivedMessageFromTarget', ({ message }) => resolve(JSON.parse(message).result));
      cdp.send('Target.sendMessageToTarget', { sessionId, message: JSON.stringify({ id: 1, method }) });
    });
  const used = async (send) => (
    await send('HeapProfiler.collectGarbage'),
    (await send('Runtime.getHeapUsage')).usedSize
  );
  const sizes = { page: await used((method) => cdp.send(method)), worker: await used(inWorker) };
  await cdp.send('Target.detachFromTarget', { sessionId });
  return sizes;
}

test('eight virtual hours of random visitors leave the heap flat after the first', async ({ page, ttylab }) => {
  test.setTimeout(600_000);
  await ttylab.open('?kiosk&idle=3600');
  for (const name of ['Full trace', 'Scope', 'Processes']) await page.getByRole('button', { name }).click();
  const cdp = await page.context().newCDPSession(page);
  const hourly = [];
  for (let hour = 0; hour < HOURS; hour++) {
    for (const { opens, script } of fc.sample(visitors, { seed: hour, numRuns: VISITORS_AN_HOUR })) {
      const timed = script
        .flatMap((step) => [step, { wait: VISIT_MS / script.length }])
        .map((step) => ({ ...step, settle: false }));
      await page.evaluate(
        async ([scenario, all]) => {
          await window.ttylab.load(scenario);
          for (let at = 0; at < all.length; at += 10) await window.ttylab.run(all.slice(at, at + 10));
        },
        [{ ...EXHIBITS[opens % EXHIBITS.length], steps: [] }, timed],
      );
    }
    await ttylab.load({ version: 1, system: 'aix-ps2', start: 'shell', steps: [] });
    hourly.push(await heaps(cdp));
  }
  console.log(
    `heap by hour, MB: ${hourly
      .map((sizes) =>
        Object.values(sizes)
          .map((size) => (size / 1e6).toFixed(1))
          .join('+'),
      )
      .join(' ')}`,
  );
  // Compiled code counts as heap, and goes on growing a little.
  for (const part of ['page', 'worker']) expect(hourly.at(-1)[part] - hourly[0][part]).toBeLessThan(2.5e6);
});

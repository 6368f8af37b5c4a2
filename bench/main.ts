/** `npm run bench [-- --json] [-- --engine]`. docs/performance.md explains each row. */
import { cpus, loadavg } from 'node:os';
import { parseArgs } from 'node:util';
import { measureDriver } from './driver.ts';
import { measureMachine, measureRewind } from './machine.ts';
import { RUNS, rounded } from './measure.ts';

const { values } = parseArgs({ options: { json: { type: 'boolean' }, engine: { type: 'boolean' } } });

const driver = measureDriver();
const machine = measureMachine();
const { rewindMs } = measureRewind();
const browser = values.engine ? {} : await (await import('./browser.ts')).measureBrowser();
const host = { cpu: cpus()[0]?.model, cores: cpus().length, node: process.version, load: rounded(loadavg()[0]) };

function row(what: string, figure: string, target: string, met: boolean): void {
  console.log(`${what.padEnd(30)}${figure.padEnd(36)}target ${target.padEnd(10)}${met ? 'met' : 'MISSED'}`);
}

function printTable(): void {
  console.log(`${host.cpu}, ${host.cores} cores, load ${host.load}, Node ${host.node}; medians of ${RUNS} runs\n`);
  for (const [name, { ratio, oursMs, peerMs }] of Object.entries(driver)) {
    const target = name === 'output' ? 2 : 10;
    row(`${name}, over xterm-pty`, `${ratio}x (${oursMs} ms to ${peerMs} ms)`, `${target}x`, ratio >= target);
  }
  row('machine, over real time', `${machine.timesRealTime}x`, '100x', machine.timesRealTime >= 100);
  row('ten times the data', `${machine.tenTimesTheData}x as long`, '12x', machine.tenTimesTheData <= 12);
  row('rewinding ten minutes', `${rewindMs} ms`, '100 ms', rewindMs < 100);
  for (const [name, figure] of Object.entries(browser)) console.log(`${name.padEnd(30)}${JSON.stringify(figure)}`);
}

const vsXtermPty = Object.fromEntries(Object.entries(driver).map(([name, { ratio }]) => [name, ratio]));
if (values.json) console.log(JSON.stringify({ vsXtermPty, driver, machine, rewindMs, ...browser, host }));
else printTable();

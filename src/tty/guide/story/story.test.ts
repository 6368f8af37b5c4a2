import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Rig } from '../../../../test/rig.ts';
import type { Step } from '../../scenario/schema.ts';
import { SYSTEM_IDS, type SystemId } from '../../systems/index.ts';
import type { Phrase } from '../types.ts';
import { Notice } from './notice.ts';
import { explain } from './sentence.ts';
import { traceLine } from './trace-line.ts';

/** Keys in angle brackets, and controls in square ones. */
const show = (phrases: Phrase[]): string =>
  phrases
    .map((each) => (typeof each === 'string' ? each : 'key' in each ? `<${each.key}>` : `[${each.control}]`))
    .join('');

function after(system: SystemId, ...steps: Step[]): Rig {
  const rig = new Rig({ system, start: 'reader' });
  rig.play(...steps);
  return rig;
}

const type = (data: string): Step => ({ type: data });
const stty = (words: string): Step => ({ stty: words });

describe('explain', () => {
  test('a parity bit that neither end heeds is not blamed', () => {
    const rig = after('bsd43', { terminal: { framing: '9600 8N1', model: 'vt100' } });
    const told = (data: string): string => (rig.play(type(data)), show(explain(rig.events, rig.machine)));
    expect(told('p')).toMatch(/^\[CBREAK\] is off, so <p> waits[^.]*\.$/);
    rig.play({ flags: 'EVENP -ODDP' });
    expect(told('p')).toContain('so it heard <p> with a parity error');
  });

  test.each<[SystemId, Step[], string]>([
    [
      'aix-ps2',
      [type('x'), type('\b')],
      '<^H> is the erase character. [ICANON] is on, so the driver took <x> off the line; [ECHOE] made it send back, space, back.',
    ],
    ['aix-ps2', [stty('-echoe'), type('x'), type('\b')], '[ECHOE] is off, so it only echoed the key'],
    ['aix-ps2', [type('\b')], 'nothing to take off'],
    ['aix-ps2', [stty('-echo'), type('x')], '[ECHO] is off, so the driver sent nothing back'],
    [
      'aix-ps2',
      [type('a'), type('\r')],
      '[ICRNL] turned <CR> into <NL>, which ended the line; the program reader read <"a\\n">',
    ],
    ['aix-ps2', [stty('-onlcr'), type('\r')], '[ONLCR] is off, so <NL> went out alone'],
    ['aix-ps2', [stty('-icrnl'), type('\r')], '[ICRNL] is off, so <CR> does not end the line'],
    ['aix-ps2', [stty('igncr'), type('\r')], '[IGNCR] is on, so the driver dropped <CR>'],
    ['aix-ps2', [type('a'.repeat(256)), type('b')], 'the input queue is full'],
    ['aix-ps2', [type('\x13')], '[IXON] is on, so the driver holds all output'],
    ['aix-ps2', [type('\x13'), type('a')], 'output is stopped, so nothing shows yet'],
    ['aix-ps2', [type('\x13'), type('\x11')], 'the driver let output go on'],
    ['aix-ps2', [{ line: 'break' }], '[BRKINT] is on, so the driver sent SIGINT to reader'],
    ['aix-ps2', [{ line: 'carrier-off' }], '[CLOCAL] is off, so losing the carrier counts as hanging up'],
    [
      'aix-ps2',
      [{ terminal: { framing: '1200 8N1' } }, type('a')],
      'The terminal sends at 1200 8N1 but the computer listens at 9600 8N1',
    ],
    [
      'aix-ps2',
      [{ terminal: { framing: '1200 8N1' } }, { write: 'hello' }],
      'The computer sends at 9600 8N1 but the terminal listens at 1200 8N1',
    ],
    [
      'aix-ps2',
      [stty('evenp inpck'), { terminal: { framing: '9600 7O1' } }, type('a')],
      '7O1 but the computer listens at 9600 7E1, so it heard <a> with a parity error. [IGNPAR] is on',
    ],
    ['aix-ps2', [{ terminal: { localEcho: true } }, type('a')], 'so you see it twice'],
    ['aix-ps2', [{ restart: 'login' }, type('v')], 'The program getty read <v> and wrote it back by itself'],
    ['linux', [type('\x04')], 'read 0 bytes, which means end of file'],
    [
      'linux',
      [type('ab'), type('\x03')],
      '[ISIG] is on, so the driver sent SIGINT to reader, which caught it; 2 waiting',
    ],
    ['linux', [type('ab cd'), type('\x17')], 'took <"cd"> off the line'],
    ['linux', [stty('-ixon'), { terminal: { model: 'vt100' } }, { write: '\n'.repeat(200) }], 'was lost'],
    ['bsd43', [type('a')], '[CBREAK] is off, so <a> waits in the line'],
    ['bsd43', [stty('cr2'), type('\r')], '[CRDELAY] added a pause'],
  ])('%s, %j', (system, steps, words) => {
    const { events, machine } = after(system, ...steps);
    const overrun = events.filter((event) => event.type === 'overrun');
    expect(show(explain(overrun.length > 0 ? overrun : events, machine))).toContain(words);
  });

  test('names the timer when a read times out', () => {
    const rig = after('linux', stty('-icanon min 5 time 2'), type('1'), type('a'));
    const typed = rig.events;
    rig.play({ wait: 300 });
    expect(show(explain([...typed, ...rig.events], rig.machine))).toContain('timer ([VTIME]) ran out');
  });

  test('sees no staircase where a raw program sends its own CR', () => {
    const { events, machine } = after('linux', { restart: 'shell' }, type('keys\r'), type('a'));
    expect(show(explain(events, machine))).not.toContain('alone');
  });

  test('has nothing to say of a key that is still on the wire', () => {
    const { events, machine } = after('linux', { paste: 'a', settle: false });
    expect(explain(events, machine)).toEqual([]);
  });

  test.each(SYSTEM_IDS)('on %s, any key gets at most two sentences, real controls and printable lines', (system) => {
    const flags = after(system).machine.settings.controls.filter((each) => each.kind === 'flag' && !each.flag.choices);
    const flip = fc.tuple(fc.constantFrom('+', '-'), fc.constantFrom(...flags)).map(([sign, { name }]) => sign + name);
    const byte = fc.oneof(fc.nat(31), fc.nat(255));
    const property = fc.property(fc.array(flip, { maxLength: 8 }), fc.array(byte, { minLength: 8 }), (flips, bytes) => {
      const rig = after(system, { flags: flips.join(' ') });
      for (const each of bytes) {
        rig.play(type(String.fromCharCode(each)));
        const phrases = explain(rig.events.slice(0, 200), rig.machine);
        const prose = phrases.filter((phrase) => typeof phrase === 'string').join('');
        expect(prose).toMatch(/^[^.]*\.([^.]*\.)?$/);
        for (const phrase of phrases) {
          if (typeof phrase !== 'string' && 'control' in phrase)
            expect(rig.machine.settings.find(phrase.control)).toBeDefined();
        }
        expect(rig.events.map((event) => traceLine(event).text).join('')).toMatch(/^[ -~]+$/);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });
});

test('the trace follows a key through each layer, with its causes', () => {
  const lines = after('aix-ps2', type('\r')).events.map(traceLine);
  expect(lines[0]).toEqual({ layer: 'terminal', text: 'key CR' });
  expect(lines[1]).toEqual({ layer: 'wire', text: 'CR starts to the computer at 9600 8N1' });
  expect(lines).toContainEqual({ layer: 'driver', text: 'turns CR into NL [ICRNL]' });
  expect(lines).toContainEqual({ layer: 'program', text: 'reader (101) read returns "\\n"' });
});

test.each<[Step['until'], boolean]>([
  [{ typed: 'bc', sent: 'c\r\n', read: 'abc', signal: 'SIGINT', flags: '+ECHO' }, true],
  [{ typed: 'ac' }, false],
  [{ typed: 'bc', sent: 'x!' }, false],
  [{ read: '\x03' }, false],
  [{ signal: 'SIGQUIT' }, false],
  [{ typed: 'a', flags: '-ECHO' }, false],
])('a notice of %j gives %s', (until, happened) => {
  const { events, machine } = after('linux', type('abc\r\x03'));
  const notice = new Notice({ wait: 0, until });
  for (const event of events) notice.see(event);
  expect(notice.happened(machine.settings)).toBe(happened);
});

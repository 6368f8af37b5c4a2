/** What the cutaway is told, on every system. */
import { describe, expect, test } from 'vitest';
import { SlowMotion } from '../exhibit/slow-motion.ts';
import { toMs } from '../line/clock.ts';
import { finish } from '../scenario/player.ts';
import { Session } from '../scenario/session.ts';
import { SYSTEM_IDS } from '../systems/index.ts';
import { insideOf } from './inside.ts';
import { Traffic } from './traffic.ts';

function open(system, start = 'parrot') {
  const session = new Session({ version: 1, system, start });
  const { machine } = session;
  const traffic = new Traffic(machine);
  finish(session.begin());
  machine.trace = (event) => traffic.see(event);
  const after = (...steps) => {
    finish(session.playAll(steps));
    const inside = { ...insideOf(machine, traffic), moves: traffic.take() };
    return {
      ...inside,
      letters: inside.tray.map(({ data }) => data).join(''),
      all: (type) => inside.moves.filter((move) => move.type === type),
    };
  };
  return { session, machine, after, key: (role) => String.fromCharCode(machine.kernel.tty.char(role)) };
}

describe.each(SYSTEM_IDS)('%s', (system) => {
  test('a letter goes in, lies in the tray, and comes back as echo', () => {
    const { moves, letters, gate, program } = open(system).after({ type: 'a' });
    expect(moves.filter(({ type }) => type === 'key')).toMatchObject([{ data: 'a' }]);
    expect(moves.filter(({ type }) => type === 'arrive')).toMatchObject([{ fate: 'tray' }]);
    expect(moves.filter(({ type }) => type === 'send')).toMatchObject([{ data: 'a', from: 'echo' }]);
    expect([letters, gate, program.state]).toEqual(['a', 'line', 'reading']);
  });

  test('Return opens the gate, and a new line is two beads made from one', () => {
    const { all, letters, program } = open(system).after({ type: 'a\r' });
    expect([letters, program.got, all('read')[0].data]).toEqual(['', 'a\n', 'a\n']);
    expect(all('send').slice(1, 4)).toMatchObject([
      { data: '\r', from: 'echo', mapped: { was: '\n', index: 0 } },
      { data: '\n', from: 'echo', mapped: { was: '\n', index: 1 } },
      { data: 'I', from: 'program' },
    ]);
  });

  test('erase and kill take tiles out, at once or when the line is read', () => {
    const { after, key, machine } = open(system);
    const typed = after({ type: `no${key('kill')}ax${key('erase')}` });
    const [{ edited }] = after({ type: '\r' }).all('read');
    const lifted = typed.all('erase').map(({ data, whole }) => [data, whole]);
    if (machine.system.name !== 'Seventh Edition')
      expect([typed.letters, lifted, edited]).toEqual([
        'a',
        [
          ['no', true],
          ['x', false],
        ],
        undefined,
      ]);
    else expect([typed.letters, lifted, edited]).toEqual(['no@ax#', [], { typed: 'no@ax#\n', kept: [3, 6] }]);
  });

  test('stopped output waits behind the barrier', () => {
    const { after } = open(system);
    expect(after({ type: '\x13' }, { write: 'ab' })).toMatchObject({
      stopped: true,
      waiting: [{ data: 'a' }, { data: 'b' }],
    });
    expect(after({ type: '\x11' }).all('send')).toMatchObject([{ data: 'a', waited: true }, { data: 'b' }]);
  });

  test('the interrupt key never reaches the tray, and ends the program', () => {
    const { after, key } = open(system, 'shell');
    after({ type: 'cat\rab' });
    const { all, letters, program } = after({ type: key('intr') });
    expect([all('arrive')[0].fate, all('signal').length, letters]).toEqual(['signal', 1, '']);
    expect(all('lose')).toMatchObject([{ wire: 'in', count: 2 }]);
    expect(program).toEqual({ name: 'cat', state: 'gone' });
  });

  test('in raw mode the gate stands open, and at the wrong speed a bead cracks', () => {
    const { after } = open(system);
    expect(after({ stty: 'raw' }).gate).toBe(1);
    expect(after({ terminal: { framing: '4800 8N1' } }, { type: 'a' }).all('garble').length).toBeGreaterThan(0);
  });
});

test('a program that a hangup ended gives way to the one that answers the next call', () => {
  const { after } = open('linux', 'shell');
  expect(after({ line: 'carrier-off' }).program.state).toBe('gone');
  expect(after({ line: 'carrier-on' }).program).toMatchObject({ name: 'getty', state: 'reading' });
});

test('a delay is an hourglass, and a read with a timer says how long is left', () => {
  const { after } = open('aix-ps2');
  expect(after({ stty: 'cr2' }, { write: '\rx', settle: false }, { wait: 50, settle: false })).toMatchObject({
    delaying: true,
    waiting: [{ data: 'x' }],
  });
  expect(after({ wait: 100 }).delaying).toBe(false);
  expect(after({ stty: '-icanon min 0 time 20' }, { wait: 500 }).program.timeout).toBe(1500);
});

test.each([1, 3, 20, 150, 600])(
  'slow motion sends %i bytes within two seconds, and one in about half a second',
  (count) => {
    const { session, machine } = open('linux');
    const slowMotion = new SlowMotion();
    finish(session.perform({ write: 'x'.repeat(count), settle: false }));
    let realMs = 0;
    while (machine.clock.busy) {
      realMs += toMs(machine.clock.next - machine.clock.now) / slowMotion.speedFor(machine);
      finish(session.advance(machine.clock.next));
    }
    expect(realMs).toBeGreaterThan(500);
    expect(realMs).toBeLessThan(count === 1 ? 600 : 2000);
    expect(slowMotion.speedFor(machine)).toBe(1);
  },
);

test("a terminal's own stop and start are told from those that a person types", () => {
  const { after } = open('linux');
  const paced = (type, step) =>
    after(step)
      .all(type)
      .map(({ data, pacing }) => [data, pacing]);
  after({ terminal: { model: 'vt100' } });
  for (const type of ['key', 'arrive']) {
    expect(paced(type, { write: '\n'.repeat(30) }).slice(-2)).toEqual([
      ['\x13', true],
      ['\x11', true],
    ]);
    expect(paced(type, { type: '\x13\x11' })).toEqual([
      ['\x13', false],
      ['\x11', false],
    ]);
  }
});

import { describe, expect, test } from 'vitest';
import { ASIDES } from '../src/tty/exhibit/aside.ts';
import { checkExhibit } from '../src/tty/exhibit/check.ts';
import { chaptersOf, scriptOf } from '../src/tty/exhibit/script.ts';
import { finish } from '../src/tty/scenario/player.ts';
import { validateScenario } from '../src/tty/scenario/validate.ts';
import { Rig } from './rig.ts';
import { EXHIBITS, Visitor, exhibitNamed, exhibitsIn } from './visitor.ts';

const at = (name) => new Visitor(exhibitNamed(name));
const wordsIn = (text = '') => text.split(/\s+/).length;

test('five exhibits make the tour, and three of them give its findings', () => {
  const tour = EXHIBITS.filter(({ scenario }) => scenario.exhibit.tour);
  expect(tour).toHaveLength(5);
  expect(tour.filter(({ scenario }) => scenario.exhibit.finding)).toHaveLength(3);
});

describe.each(EXHIBITS)('$file', ({ file, scenario }) => {
  const chapters = chaptersOf(scenario);
  const prompted = chapters.flatMap(({ steps }) => steps.filter(({ prompt }) => prompt));

  test('does what it expects', () => {
    expect(`${scenario.id}.json`).toBe(file);
    expect(prompted.filter((step) => !step.expect || !step.caption)).toEqual([]);
    expect(() => checkExhibit(scenario)).not.toThrow();
    expect(chapters.flatMap((chapter) => finish(scriptOf(chapter)).unsound)).toEqual([]);
  });

  test('speaks briefly, and without jargon', () => {
    const texts = [
      ...chapters.map(({ exhibit }) => exhibit.intro),
      ...prompted.flatMap(({ prompt, caption }) => [prompt, caption]),
    ];
    for (const text of texts) {
      expect(wordsIn(text), text).toBeLessThanOrEqual(30);
      expect(text).not.toMatch(/\\[nrb]|\^[A-GI-Z]|\bshell\b|\bstruct|\bbytes?\b|\bSIG/);
    }
  });

  test('ends by touching only what is lit, with every caption on the way and no detour', () => {
    const visitor = new Visitor(scenario);
    const shown = new Set();
    while (visitor.progress.next.kind !== 'end') {
      expect(['key', 'switch', 'button']).toContain(visitor.progress.next.kind);
      shown.add(visitor.touchLit().progress.caption?.text);
    }
    expect(prompted.filter(({ caption }) => !shown.has(caption))).toEqual([]);
  });
});

describe.each(exhibitsIn('test/fixtures/exhibits-v1'))('$file, in the first released form', ({ scenario }) => {
  test('still ends by touching only what is lit, and notices each prompt at its last key', () => {
    const visitor = new Visitor(scenario);
    const prompted = scenario.steps.filter(({ prompt }) => prompt);
    const touches = prompted.reduce((count, { type }) => count + (type?.length ?? 1), 0);
    expect(visitor.followTheLight()).toHaveLength(touches);
    expect(visitor.caption).toBe(prompted.at(-1).caption);
  });

  test('still ends after a typo', () => {
    const visitor = new Visitor(scenario).type('Q\rz');
    expect(visitor.followTheLight().length).toBeGreaterThan(0);
  });
});

describe('a visitor who goes their own way', () => {
  test('is quoted in their own letters', () => {
    expect(at('echo').type('Hello', { hasty: true }).caption).toContain('“Hello” went to the computer');
  });

  test('may be a step ahead', () => {
    const visitor = at('echo').type('hello\r').flip('-ECHO').type(' world\r', { hasty: true });
    expect(visitor.caption).toContain('The program got “\u00a0world”');
    expect(visitor.progress.next.kind).toBe('end');
  });

  test('is shown the shortest way from where they are', () => {
    expect(at('erase-glass').type('d').progress.next).toEqual({ kind: 'key', key: '\b' });
    expect(at('erase-glass').type('c').progress.next).toEqual({ kind: 'key', key: 'a' });
  });

  test.each(['cars\x7f', 'cars\r', 'x\x15'])('starts the word again after %j has emptied the tray', (keys) => {
    expect(at('erase-glass').type(keys).progress.next).toEqual({ kind: 'key', key: 'c' });
  });

  test('is told what a stop key did, until the next key', () => {
    const visitor = at('erase-glass');
    const { caption } = visitor;
    expect(visitor.type('cars\x7f').caption).toBe(ASIDES.stopKey);
    expect(visitor.type('c').caption).toBe(caption);
  });

  test('is not told of a stop key that was asked for, was only a letter, or emptied nothing', () => {
    expect(at('signals').type('\x03').caption).toContain('never reached the tray');
    expect(at('erase-paper').type('H\x7f').caption).not.toBe(ASIDES.stopKey);
    expect(at('erase-glass').flip('+NOFLSH').type('ca\x7f').caption).not.toBe(ASIDES.stopKey);
  });

  test('is told when "Try again" has typed other letters for them', () => {
    expect(at('password').type('dogs\r').touchLit().caption).toBe(ASIDES.retyped);
    expect(at('password').type('\r').touchLit().caption).toContain('The program wants a password');
  });

  test('may erase too much', () => {
    expect(at('erase-glass').type('cats\b\b').followTheLight()).not.toContain('again');
    expect(at('caret-h').type('cat\b\b\b\r').followTheLight()).not.toContain('again');
  });

  test('is not told that all came out, when the interrupt key threw it away', () => {
    const visitor = at('frozen').type('\x13lsl\r\x7f\x11');
    expect(visitor.caption).toBeUndefined();
    expect(visitor.progress.next.kind).toBe('again');
    expect(visitor.touchLit().progress.next).toEqual({ kind: 'key', key: '\x11' });
  });

  test('may set the terminal by its own menu', () => {
    const visitor = at('wrong-speed')
      .type('hi')
      .do([{ terminal: { framing: '4800 7E1' } }]);
    expect(visitor.caption).toContain('twice as fast');
  });

  test('is not told that they undid what the program undid', () => {
    const visitor = at('password').type('open\r');
    expect(visitor.machine.settings.holds('ECHO')).toBe(true);
    expect([visitor.caption, visitor.progress.next.kind]).toEqual([undefined, 'again']);
  });

  test('is told of the read that happened', () => {
    expect(at('min-4').flip('-ICANON').type('xabc').caption).toContain('got “xabc”');
    expect(at('erase-paper').type('HELX#P\r').caption).toContain('got “HELP”');
  });

  test('gets no credit for what they did with the switch the other way', () => {
    const visitor = at('erase-glass').type('cats\b').flip('-ECHOE').flip('+ECHOE').type('\b').flip('-ECHOE');
    expect(visitor.progress.prompt).toBe('Type a letter, then press Backspace.');
  });

  test('loses a caption that has stopped being true', () => {
    const visitor = at('echo').type('hi').flip('-ECHO');
    expect(visitor.caption).toBe('Now the way back is cut.');
    expect(visitor.flip('+ECHO').caption).toBeUndefined();
  });

  test('can press a button whatever came before', () => {
    const visitor = at('staircase').type('\x13');
    expect(visitor.touchLit().caption).toContain('The driver added');
    expect(visitor.record.sent).toBe('one\r\ntwo\r\nthree\r\n');
  });
});

test('an "until" that its own step does not meet is refused by the check, but strands nobody', () => {
  const steps = [{ prompt: 'Type a.', type: 'a', until: { did: ['hidden'] } }];
  const scenario = validateScenario({
    version: 1,
    system: 'linux',
    start: 'parrot',
    exhibit: { question: '?' },
    steps,
  });
  expect(() => checkExhibit(scenario)).toThrow('step 1: doing it does not make its "until" come true');
  expect(new Visitor(scenario).followTheLight()).toEqual(['key']);
});

test('a mistake in a later chapter is named with its place', () => {
  const then = [{ prompt: 'Go on.', button: 'Go', system: 'bsd43', steps: [{ wait: 1 }, { flags: '-ICANON' }] }];
  expect(() => validateScenario({ version: 1, system: 'linux', exhibit: { question: '?', then }, steps: [] })).toThrow(
    /^chapter 2: step 2: unknown flag "ICANON"/,
  );
});

test('the carriage exhibit misprints its B until the delay is set', () => {
  const scenario = exhibitNamed('carriage');
  const rig = new Rig(scenario);
  rig.play(...scenario.steps);
  const [before, after] = rig.screen.strikes.filter(
    (strike, index, all) => strike.character === 'B' && all[index + 1].character === 'A',
  );
  expect(before.column).toBeGreaterThan(10);
  expect(after.column).toBe(0);
});

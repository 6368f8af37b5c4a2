import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Rig } from '../../../../test/rig.ts';
import { InputError } from '../../input-error.ts';
import type { Step } from '../../scenario/schema.ts';
import { SYSTEM_IDS } from '../../systems/index.ts';
import { PROGRAMS } from '../index.ts';
import { parse } from './parse.ts';

test('a line is split into pipelines, commands and redirections', () => {
  expect(parse(`a 'b c'"d"\\; <e | f >> g & h`)).toEqual([
    {
      commands: [
        { words: ['a', 'b cd;'], redirects: [{ mode: 'read', path: 'e' }] },
        { words: ['f'], redirects: [{ mode: 'append', path: 'g' }] },
      ],
      background: true,
    },
    { commands: [{ words: ['h'], redirects: [] }], background: false },
  ]);
});

test('any line is parsed or refused', () => {
  const property = fc.property(fc.string({ unit: fc.constantFrom(...'a \'"\\;|&<>\t\0') }), (line) => {
    try {
      parse(line);
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

const command = fc.constantFrom(
  ...PROGRAMS.keys(),
  ...'fg,bg,jobs,exit,kill %1,kill -9 101,kill -STOP 102,kill -CONT 102,sleep 1,more numbers,cat f,rm f,echo sh'.split(
    ',',
  ),
  ...'stty raw,stty -echo,stty cbreak,stty tostop,stty lcase,stty 0,stty rows 1,stty old,sh < f,constructor'.split(','),
);
const joint = fc.constantFrom('\n', '\n', '\n', ' &\n', ' | ', '; ', ' > f\n', ' < /dev/tty &\n', ' > /dev/null\n');
const gesture = fc.oneof(
  { arbitrary: fc.tuple(command, joint).map((words): Step => ({ paste: words.join('') })), weight: 6 },
  {
    arbitrary: fc.constantFrom(...'\x03\x7f\x1c\x16\x1a\x19\x04\x13\x11\x0fqk\\\0').map((paste): Step => ({ paste })),
    weight: 3,
  },
  {
    arbitrary: fc.constantFrom<Step>(
      { line: 'break' },
      { line: 'carrier-off' },
      { line: 'carrier-on' },
      { paste: 'visitor\nx\n' },
      { ioctl: 'TIOCSWINSZ', arg: { ws_row: 9 } },
    ),
    weight: 1,
  },
);

/** Endless writers never let the line go quiet, so each step gets only a moment. */
const briefly = (step: Step, ms: number): Step[] => [
  { ...step, settle: false },
  { wait: ms, settle: false },
];

test.each(SYSTEM_IDS)('on %s, whatever was typed, hanging up and calling again brings a login prompt', (system) => {
  const property = fc.property(fc.boolean(), fc.array(gesture, { maxLength: 25, size: 'max' }), (csh, gestures) => {
    const rig = new Rig({ system, start: 'shell' });
    if (csh) rig.play({ type: 'csh\r' });
    rig.play(...gestures.flatMap((step) => briefly(step, 60)), { line: 'cancel-paste', settle: false });
    rig.play(...briefly({ line: 'carrier-off' }, 1500));
    const { sent } = rig.play(...briefly({ line: 'carrier-on' }, 1000));
    expect(sent).toMatch(/login: $/);
    expect(rig.machine.kernel.running.map(({ name }) => name)).toEqual(['init', 'getty']);
  });
  fc.assert(property, { seed: 1, numRuns: Number(process.env.SHELL_RUNS ?? 100) });
});

/** No caption appears without its event: each is held against a record of the wires that the docent never sees. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ASIDES } from '../src/tty/exhibit/aside.ts';
import { chaptersOf } from '../src/tty/exhibit/script.ts';
import { EXHIBITS, Visitor } from './visitor.ts';

const RUNS = Number(process.env.CAPTION_RUNS ?? 15);

const plain = (quote) => quote.replaceAll('\u00a0', ' ').replace(/(…|\^|↵|DEL).*/, '');
const hasInOrder = (text, letters) =>
  [...letters].reduce((at, letter) => (at < 0 ? -1 : text.indexOf(letter, at) + 1 || -1), 0) >= 0;

const holds =
  (token) =>
  ({ machine }) =>
    machine.settings.holds(token);
const sent =
  (text) =>
  ({ record }) =>
    record.sent.includes(text);
const typed =
  (text) =>
  ({ record }) =>
    record.typed.includes(text);
const signal =
  (name) =>
  ({ record }) =>
    record.signals.includes(name);
const readJust =
  (text) =>
  ({ record }) =>
    record.reads.includes(text);
const read =
  (pattern) =>
  ({ record, read }) =>
    read !== '' && record.reads.some((data) => pattern.test(data) && data.startsWith(plain(read)));
const echoed = ({ record, letters }) => letters !== '' && hasInOrder(record.sent, plain(letters));
const arrived = ({ record, letters }) => letters !== '' && hasInOrder(record.received, plain(letters));
const erased = ({ erased }) => erased !== '';
const stopped = ({ machine }) => machine.kernel.tty.output.stoppedBy !== undefined;
const not = (claim) => (seen) => !claim(seen);
const running =
  (name) =>
  ({ machine }) =>
    machine.kernel.running.some((process) => process.name === name);
const framing =
  (baud, parity) =>
  ({ machine }) =>
    machine.terminal.framing.baud === baud && machine.terminal.framing.parity === parity;
const value =
  (name, wanted) =>
  ({ machine: { settings } }) =>
    settings.get(settings.find(name)) === wanted;
const LINE = /\n$/;

/** For each prompt of each exhibit, what must be so when its caption is first shown. */
const CLAIMS = {
  'three-ages': [
    [({ machine }) => machine.kernel.tty.input.all().includes(0x23)],
    [erased, read(LINE)],
    [erased, sent('\b \b')],
    [erased, sent('\b \b')],
  ],
  'rub-out': [
    [typed('\x7f'), signal('SIGINT caught')],
    [typed('\x7f'), sent('\b \b')],
  ],
  echo: [[echoed, holds('ECHO')], [holds('-ECHO')], [arrived, holds('-ECHO')], [read(LINE)]],
  'erase-glass': [[erased, sent('\b \b')], [holds('-ECHOE')], [erased, holds('-ECHOE'), typed('\b')], [read(LINE)]],
  staircase: [[sent('one\r\ntwo\r\nthree\r\n')], [holds('-ONLCR')], [sent('one\ntwo\nthree\n')]],
  frozen: [
    [stopped],
    [stopped, arrived, ({ machine }) => machine.kernel.tty.output.length >= 3],
    [not(stopped), ({ machine, record }) => machine.kernel.tty.output.length === 0 && record.sent.length >= 3],
  ],
  'erase-paper': [[echoed], [erased, sent('#')], [read(LINE)], [erased, sent('@')]],
  password: [
    [arrived, holds('-ECHO'), running('login')],
    [holds('ECHO'), running('login')],
    [echoed, running('login')],
  ],
  signals: [
    [signal('SIGINT killed'), not(running('cat'))],
    [running('cat')],
    [signal('SIGTSTP stopped')],
    [signal('SIGHUP killed'), not(running('csh'))],
    [sent('login: '), running('getty')],
  ],
  modes: [[holds('CBREAK')], [read(/./s)], [signal('SIGINT caught')], [holds('RAW')], [readJust('\x03'), holds('RAW')]],
  'caret-h': [[typed('\b'), sent('^H')], [value('VERASE', 8)], [typed('\b'), sent('\b \b')]],
  'end-of-file': [
    [read(/[^\n]$/), typed('\x04')],
    [readJust('')],
    [holds('-ICANON')],
    [({ record }) => record.reads.join('').includes('\x04')],
  ],
  capitals: [
    [read(LINE), ({ record }) => /[A-Z]/.test(record.typed), holds('IUCLC')],
    [holds('-IUCLC')],
    [read(LINE), holds('-IUCLC')],
  ],
  'wrong-speed': [
    [echoed],
    [framing(4800, 'even')],
    [({ record }) => record.typed !== record.received],
    [framing(2400, 'odd')],
    [framing(2400, 'odd'), holds('IGNPAR')],
  ],
  carriage: [[sent('MARGIN\r\nBACK'), holds('CR0')], [holds('CR2')], [sent('MARGIN\r\nBACK'), holds('CR2')]],
  'min-4': [
    [holds('-ICANON'), value('VMIN', 4)],
    [read(/^.{4}$/s)],
    [value('VMIN', 1)],
    [read(/./s), value('VMIN', 1)],
  ],
  'two-interfaces': [
    [holds('TANDEM'), holds('IXOFF')],
    [holds('-TANDEM'), holds('-IXOFF')],
  ],
  'secure-attention': [
    [sent('Password:'), running('fakelogin')],
    [sent('Got you'), read(LINE), running('fakelogin')],
    [signal('SIGKILL killed'), not(running('fakelogin')), running('getty')],
  ],
};

/** What must be so for as long as an aside shows. */
const ASIDE_CLAIMS = {
  [ASIDES.stopKey]: ({ machine, record }) =>
    record.signals.some((each) => /^SIG(INT|QUIT)/.test(each)) && machine.kernel.tty.input.length === 0,
  [ASIDES.retyped]: ({ record }) => record.typed === '',
};

const gesture = fc.oneof(
  { weight: 5, arbitrary: fc.constant({ lit: true }) },
  {
    weight: 3,
    arbitrary: fc.record({
      keys: fc.string({ unit: fc.constantFrom(...'abcHI1 #@\\'), minLength: 1, maxLength: 4 }),
      hasty: fc.boolean(),
    }),
  },
  {
    weight: 3,
    arbitrary: fc.record({ keys: fc.constantFrom(...'\r\r\b\b\x7f\x03\x04\x11\x13\x15\x18\x12\x1a\x1b\n\t') }),
  },
  { weight: 1, arbitrary: fc.record({ flip: fc.nat() }) },
  {
    weight: 1,
    arbitrary: fc.constantFrom({ line: 'break' }, { flags: '-ECHO' }, { flags: '+ECHO' }).map((step) => ({ step })),
  },
);

function act(visitor, { lit, keys, hasty, flip, step }) {
  const { switches } = visitor.progress;
  const { name, kind, flag } = switches[flip % switches.length]?.control ?? {};
  if (lit) visitor.touchLit();
  else if (keys)
    visitor.type(visitor.machine.terminal.model.keys === 'capitals' ? keys.toUpperCase() : keys, { hasty });
  else if (step) visitor.do([step]);
  else if (kind === 'flag' && !flag.choices) visitor.flip(`${visitor.machine.settings.holds(name) ? '-' : '+'}${name}`);
}

test.each(EXHIBITS)(
  '$file: a caption is true whatever was done, and the lit control still leads to the end',
  ({ scenario }) => {
    const captions = chaptersOf(scenario).flatMap(({ steps }) =>
      steps.filter(({ prompt }) => prompt).map(({ caption }) => caption),
    );
    const claims = CLAIMS[scenario.id];
    const checked = new Set();
    expect(claims).toHaveLength(captions.length);
    const property = fc.property(fc.array(gesture, { minLength: 10, maxLength: 40 }), (gestures) => {
      const visitor = new Visitor(scenario);
      let shown;
      function check() {
        const { caption } = visitor.progress;
        expect(ASIDE_CLAIMS[caption?.text]?.(visitor), caption?.text).not.toBe(false);
        const index = captions.indexOf(caption?.text);
        if (index < 0 || caption === shown) return;
        shown = caption;
        checked.add(index);
        const seen = { machine: visitor.machine, record: visitor.record, ...caption.quotes };
        expect(
          claims[index].map((claim) => claim(seen)),
          visitor.caption,
        ).not.toContain(false);
      }
      for (const each of gestures) {
        act(visitor, each);
        check();
      }
      for (let touches = 0; visitor.progress.next.kind !== 'end'; touches++) {
        expect(touches).toBeLessThan(80);
        visitor.touchLit();
        check();
      }
    });
    fc.assert(property, { numRuns: RUNS, seed: 1990, endOnFailure: true });
    expect(checked.size).toBe(captions.length);
  },
);

test('a caption quotes a name with its blank, and blanks alone do not finish a step', () => {
  const visitor = new Visitor(EXHIBITS.find(({ scenario }) => scenario.id === 'echo').scenario);
  visitor.type('   ');
  expect(visitor.progress.prompt).toBe('Type hi, or your name.');
  visitor.type('Al Lee', { hasty: true });
  expect(visitor.progress.caption.quotes.letters).toBe('Al\u00a0Lee');
});

/** Applies stty's words to a working copy of the structs. */
import { InputError, sample, unknownName, within } from '../input-error.ts';
import type { Framing } from '../line/framing.ts';
import { parseCharacter, resolve } from '../structs/resolve.ts';
import type { Control, Settings } from '../structs/settings.ts';
import { negate, type Dialect } from './dialect.ts';
import { applySaved, isSaved } from './saved.ts';

/** The words that take a number, and the fields that they set. */
const NUMBERS = new Map(
  Object.entries({
    min: 'VMIN',
    time: 'VTIME',
    rows: 'ws_row',
    columns: 'ws_col',
    cols: 'ws_col',
    line: 'c_line',
    length: 'c_length',
  }),
);

const SYNONYMS = new Map(Object.entries({ flush: 'discard', reprint: 'rprnt', brk: 'eol' }));

export const speedControl = (settings: Settings): Control =>
  (settings.find('CBAUD') ?? settings.find('sg_ospeed')) as Control;

export const baudOf = (settings: Settings): number => Number(settings.chosen(speedControl(settings))?.slice(1) ?? 0);

/** The flags that give the host this framing, as nearly as its structs can. */
export function framingFlags(settings: Settings, { baud, size, parity, stop }: Framing): string[] {
  const speed = `B${Math.floor(baud)}`;
  const flags = [
    `CS${size}`,
    parity === 'none' ? '-PARENB' : 'PARENB',
    parity === 'odd' ? 'PARODD' : '-PARODD',
    stop === 2 ? 'CSTOPB' : '-CSTOPB',
  ];
  return [...(settings.choices.has(speed) ? [speed] : []), ...(settings.find('CSIZE') ? flags : [])];
}

/** The character or number that `word` takes a value for. */
export function settingNamed(settings: Settings, word: string): Control | undefined {
  const control = settings.find(NUMBERS.get(word) ?? SYNONYMS.get(word) ?? word);
  return control?.kind === 'char' || NUMBERS.has(word) ? control : undefined;
}

/** The flag that a word sets or clears, as the structs name it. */
export function flagNamed(dialect: Dialect, settings: Settings, word: string): string | undefined {
  for (const [name, spelt] of Object.entries(dialect.spellings)) {
    if (settings.choices.has(name) && (word === spelt || word === negate(spelt)))
      return word === spelt ? name : `-${name}`;
  }
  const token = /^\d+(\.5)?$/.test(word) ? `B${parseInt(word)}` : word.toUpperCase();
  const control = settings.choices.get(token.replace(/^-/, ''))?.control;
  const isBit = control?.kind === 'flag' && !control.flag.choices;
  return control && (isBit || !token.startsWith('-')) ? token : undefined;
}

function refuse(dialect: Dialect, settings: Settings, word: string): InputError {
  if (/^\d+$/.test(word)) return new InputError(`${sample(word)} is not a speed of this system`);
  if (dialect.hints && Object.hasOwn(dialect.hints, word)) {
    return new InputError(`this system's stty has no ${sample(word)}; use ${dialect.hints[word]}`);
  }
  const flags = [...settings.choices.keys()].filter((name) => !name.includes('.')).map((name) => name.toLowerCase());
  const roles = settings.controls.flatMap((control) => (control.kind === 'char' ? [control.role] : []));
  const plain = [...Object.values(dialect.spellings), ...flags, ...roles, ...NUMBERS.keys()];
  const known = [
    ...Object.keys(dialect.combinations),
    ...plain.map((each) => (word.startsWith('-') ? negate(each) : each)),
  ];
  return unknownName(
    'mode',
    word,
    known.filter((each) => each !== word),
  );
}

function setValue(dialect: Dialect, settings: Settings, control: Control, text: string | undefined): void {
  if (text === undefined) throw new InputError('a value must follow');
  if (control.kind !== 'number') return settings.set(control, parseCharacter(text, dialect.disabled));
  settings.set(control, resolve(control.shape, text, undefined, dialect.disabled) as number);
}

function apply(dialect: Dialect, settings: Settings, words: readonly string[], typed: boolean): void {
  for (let index = 0; index < words.length; index++) {
    const word = typed ? words[index].toLowerCase() : words[index];
    const expansion = Object.hasOwn(dialect.combinations, word) ? dialect.combinations[word] : undefined;
    const control = word === word.toLowerCase() ? settingNamed(settings, word) : undefined;
    const flag = flagNamed(dialect, settings, word);
    if (expansion)
      apply(dialect, settings, wordsOf(typeof expansion === 'string' ? expansion : expansion(settings)), false);
    else if (control) within(word, () => setValue(dialect, settings, control, words.at(++index)));
    else if (flag) settings.change(flag);
    else if (isSaved(word) && dialect.layout !== 'berkeley') applySaved(dialect, settings, word);
    else if (!/^[io]speed$/.test(word) || !/^\d/.test(words[index + 1] ?? '')) throw refuse(dialect, settings, word);
  }
}

/** Words apply from left to right. One that is not known throws, before anything is set on the line. */
export function applyWords(dialect: Dialect, settings: Settings, words: readonly string[]): void {
  apply(dialect, settings, words, true);
}

export const wordsOf = (text: string): string[] => text.split(/[ \t\r\n]+/).filter(Boolean);

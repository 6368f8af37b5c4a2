/** What stty prints, in each family's layout. */
import { DEL, caret } from '../ascii.ts';
import { Settings, type Control } from '../structs/settings.ts';
import { negate, type Dialect } from './dialect.ts';
import { formatSaved } from './saved.ts';
import { applyWords, baudOf, speedControl, wordsOf } from './words.ts';

const WIDTH = 72;
const WORD_ORDER = ['c_cflag', 'c_iflag', 'c_oflag', 'c_lflag', 'c_bflag', 'c_pgflag', 'sg_flags', 'local'];

type CharControl = Control & { kind: 'char' };

function wrap(items: readonly string[]): string {
  const lines = [''];
  for (const item of items) {
    if (lines[lines.length - 1].length + item.length >= WIDTH) lines.push('');
    lines[lines.length - 1] += `${item} `;
  }
  return items.length > 0 ? lines.map((line) => `${line.trimEnd()}\n`).join('') : '';
}

/** The word that says how a flag stands now. */
export function flagWordOf(dialect: Dialect, settings: Settings, control: Control): string {
  const chosen = settings.chosen(control);
  const name = chosen ?? control.name;
  const word = Object.hasOwn(dialect.spellings, name) ? dialect.spellings[name] : name.toLowerCase();
  return chosen ? word : negate(word);
}

/** The flags that stty lists, a row for each word of flags. */
export function flagRows(dialect: Dialect, settings: Settings): Control[][] {
  const listed = settings.controls.filter(
    (control) =>
      control.kind === 'flag' && control !== speedControl(settings) && !dialect.unlisted?.includes(control.name),
  );
  return WORD_ORDER.map((word) => listed.filter(({ path }) => path.at(-1) === word));
}

/** The characters, with MIN and TIME where they have slots of their own, or have taken over others'. */
export function characters(dialect: Dialect, settings: Settings): [string, Control][] {
  const counts = ['VMIN', 'VTIME'].flatMap((name) => settings.find(name) ?? []);
  const shares = (a: Control, b: Control): boolean => a.path.join() === b.path.join();
  const all = settings.controls.filter((control): control is CharControl => control.kind === 'char');
  const canonical = counts.length > 0 && settings.holds('ICANON');
  const chars = all.filter((char) => canonical || !counts.some((count) => shares(count, char)));
  const numbers = counts.filter((count) => !chars.some((char) => shares(count, char)));
  return [
    ...chars.map((control): [string, Control] => [dialect.spellings[control.role] ?? control.role, control]),
    ...numbers.map((control): [string, Control] => [control.name.slice(1).toLowerCase(), control]),
  ];
}

function shownValue(dialect: Dialect, settings: Settings, control: Control): string {
  const byte = settings.get(control);
  if (control.kind !== 'char') return String(byte);
  if (byte === dialect.disabled) return '<undef>';
  if (byte > DEL) return `M-${byte === 0xff ? '^?' : caret(byte & DEL)}`;
  return byte === DEL && dialect.layout !== 'system-v' ? '^?' : caret(byte);
}

function numberOf(settings: Settings, name: string): number {
  const control = settings.find(name);
  return control ? settings.get(control) : 0;
}

function termioReport(
  dialect: Dialect,
  settings: Settings,
  shows: (control: Control) => boolean,
  all: boolean,
): string {
  const size = all ? ` rows ${numberOf(settings, 'ws_row')}; columns ${numberOf(settings, 'ws_col')};` : '';
  const length = all && settings.find('c_length') ? ` length ${numberOf(settings, 'c_length')};` : '';
  const chars = characters(dialect, settings).filter(([, control]) => shows(control));
  return [
    `speed ${baudOf(settings)} baud;${size}${length} line = ${numberOf(settings, 'c_line')};\n`,
    wrap(chars.map(([word, control]) => `${word} = ${shownValue(dialect, settings, control)};`)),
    ...flagRows(dialect, settings).map((row) =>
      wrap(row.filter(shows).map((flag) => flagWordOf(dialect, settings, flag))),
    ),
  ].join('');
}

function berkeleyReport(dialect: Dialect, settings: Settings, all: boolean): string {
  const discipline = { NTTYDISC: 'new tty, ', NETLDISC: 'net discipline, ' }[
    settings.chosen(settings.find('discipline') as Control) ?? ''
  ];
  const size = all ? `, ${numberOf(settings, 'ws_row')} rows, ${numberOf(settings, 'ws_col')} columns` : '';
  const flags = flagRows(dialect, settings).map((row) =>
    row.filter((flag) => all || settings.get(flag) !== 0 || flag.name === 'ECHO'),
  );
  const chars = characters(dialect, settings).slice(0, all ? undefined : 4);
  const table = [chars.slice(0, 8), chars.slice(8)].flatMap((row) => [
    row.map(([word]) => word.padEnd(7)),
    row.map(([, control]) => shownValue(dialect, settings, control).padEnd(7)),
  ]);
  return [
    `${discipline ?? 'old tty, '}speed ${baudOf(settings)} baud${size}\n`,
    ...flags.map((row) => wrap(row.map((flag) => flagWordOf(dialect, settings, flag)))),
    ...table.map(wrap),
  ].join('');
}

/** The settings that `words` would make of these. */
export function after(dialect: Dialect, settings: Settings, words: string): Settings {
  const copy = new Settings(dialect.structs, settings.values);
  applyWords(dialect, copy, wordsOf(words));
  return copy;
}

/** What stty prints for these arguments, or nothing if they are settings. */
export function report(dialect: Dialect, settings: Settings, args: readonly string[]): string | undefined {
  if (args.length > 1) return undefined;
  const asked = args.at(0) ?? '';
  if (asked === 'speed') return `${baudOf(settings)}\n`;
  if (asked === 'size') return `${numberOf(settings, 'ws_row')} ${numberOf(settings, 'ws_col')}\n`;
  if (asked === '-g' && dialect.layout !== 'berkeley') return `${formatSaved(dialect, settings)}\n`;
  if (!['', '-a', '--all', 'all', 'everything'].includes(asked)) return undefined;
  if (dialect.layout === 'berkeley') return berkeleyReport(dialect, settings, asked !== '');
  const sane = after(dialect, settings, 'sane');
  // With no argument GNU lists what is not sane, and System V also whatever is on.
  const isOn = (control: Control): boolean =>
    dialect.layout === 'system-v' && control.kind === 'flag' && settings.get(control) !== 0;
  const shows = (control: Control): boolean =>
    asked !== '' || isOn(control) || sane.get(control) !== settings.get(control);
  return termioReport(dialect, settings, shows, asked !== '');
}

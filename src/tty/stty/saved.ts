/** The form of `stty -g`: the four mode words and the characters, in hex, joined by colons. */
import { InputError, sample } from '../input-error.ts';
import type { Settings } from '../structs/settings.ts';
import type { Termios } from '../structs/termio.ts';
import type { Dialect } from './dialect.ts';

const WORDS = ['c_iflag', 'c_oflag', 'c_cflag', 'c_lflag'] as const;
/** The C library's `c_cc` is longer than the kernel's. */
const GNU_NCCS = 32;

export const isSaved = (word: string): boolean => /^[\da-f]+(:[\da-f]+){4,}$/i.test(word);

const slotCount = (dialect: Dialect, { c_cc }: Termios): number => (dialect.layout === 'gnu' ? GNU_NCCS : c_cc.length);

export function formatSaved(dialect: Dialect, settings: Settings): string {
  const termios = settings.values.termios as Termios;
  const chars = Array.from({ length: slotCount(dialect, termios) }, (_, index) => termios.c_cc.at(index) ?? 0);
  return [...WORDS.map((word) => termios[word]), ...chars].map((number) => number.toString(16)).join(':');
}

export function applySaved(dialect: Dialect, settings: Settings, text: string): void {
  const termios = settings.values.termios as Termios;
  const numbers = text.split(':').map((part) => parseInt(part, 16));
  const chars = numbers.slice(WORDS.length);
  const wanted = WORDS.length + slotCount(dialect, termios);
  if (numbers.length !== wanted)
    throw new InputError(`${sample(text)} has ${numbers.length} fields; stty -g prints ${wanted}`);
  const widest = dialect.layout === 'gnu' ? 0xffffffff : 0xffff;
  if (numbers.some((number) => number > widest) || chars.some((byte) => byte > 0xff)) {
    throw new InputError(`${sample(text)} has a field that is too large`);
  }
  const words = Object.fromEntries(WORDS.map((word, index) => [word, numbers[index]]));
  settings.values = {
    ...settings.values,
    termios: { ...termios, ...words, c_cc: chars.slice(0, termios.c_cc.length) },
  };
}

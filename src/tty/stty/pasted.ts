/** Reads the output of `stty -a` or `stty -g` as someone pasted it, whatever came along with it. */
import { InputError } from '../input-error.ts';
import { parseCharacter } from '../structs/resolve.ts';
import type { Settings } from '../structs/settings.ts';
import type { Dialect } from './dialect.ts';
import { applyWords, flagNamed, settingNamed } from './words.ts';

export const PASTED_LIMIT = 20_000;

/** Words of macOS and the BSDs that Linux has under other names. */
const BSD_WORDS = new Map(Object.entries({ oxtabs: 'tab3', '-oxtabs': 'tab0' }));

/** What else stty prints. Knowing a word lets it be mended when a window has cut it in two. */
const OTHER_WORDS =
  /^(<undef>|(M-)?\^.|[io]?speed|baud|dsusp|status|erase2|-?(oxtabs|onoeot|altwerase|nokerninfo|dsrflow|dtrflow|mdmbuf))$/;

const HEADING = /\b[io]?speed\s+\d+\s+baud/i;
const SAVED = /(?<![\da-f:])[\da-f]{1,8}(?::\s*[\da-f]{1,8}|\s+:[\da-f]{1,8}){8,}/i;
const PROMPT = /[$#%>❯➜](\s|$)|^\s*(```|~~~)/;
/** `intr = ^C;`, `rows 24;`, `24 rows;`, `speed 9600 baud;`, a heading such as `lflags:`, or a flag. */
const ITEM =
  /(\w+)\s*=\s*(M-\^?.|\^.|[^\s;]+|;(?=;)|(?=;))|\b(rows|columns)\s+(\d+)|(\d+)\s+(rows|columns)\b|[io]?speed\s+(\d+)\s+baud|\b(?:[iocl]flags|cchars):|([^\s;,]+)/gi;

function characterCode(text: string, disabled: number): number {
  if (text === '') return 0x20;
  if (text.startsWith('M-') && text.length > 2) return 0x80 | parseCharacter(text.slice(2), 0);
  return parseCharacter(text.replace(/^<undef>$/i, 'undef'), disabled);
}

/** A bare number would be taken for a speed. */
const isFlagWord = (dialect: Dialect, settings: Settings, word: string): boolean =>
  !/^\d/.test(word) && flagNamed(dialect, settings, word.toLowerCase()) !== undefined;

/** The lines that hold settings: no title or prompt above, and no prompt below. */
function body(text: string, isFlag: (word: string) => boolean): string {
  const lines = text.slice(Math.max(0, text.search(HEADING))).split('\n');
  const holdsSettings = (line: string): boolean => {
    const words = line.split(/\s+/).filter(Boolean);
    return /\w\s+=\s|;\s*$/.test(line) || words.filter(isFlag).length * 2 > words.length;
  };
  const first = HEADING.test(text) ? 0 : lines.findIndex(holdsSettings);
  return first < 0
    ? ''
    : lines
        .slice(first)
        .filter((line) => holdsSettings(line) || !PROMPT.test(line))
        .join('\n');
}

/** Mends words that a narrow window broke across two lines. */
function mend(text: string, known: (word: string) => boolean): string {
  return text
    .replace(/(?<= \d{1,9})\n(?=\d)/g, '')
    .replace(/(?<!\S)(\S+)\n(?=(\S+))/g, (whole, left: string, right: string) =>
      known(left + right.replace(/;$/, '')) && !(known(left) && known(right)) ? left : whole,
    );
}

/** Applies what was pasted to `settings`, and gives the words that this system does not have. */
export function applyPasted(dialect: Dialect, settings: Settings, pasted: string): string[] {
  if (pasted.length > PASTED_LIMIT)
    throw new InputError(`that is ${pasted.length} characters; stty prints under ${PASTED_LIMIT}`);
  const text = pasted
    .replace(/\r\n?/g, '\n')
    .replace(/[^\S\n]/g, ' ')
    .replace(/[\u2010-\u2015\u2212]/g, '-');
  if (/^gfmt1:/m.test(text))
    throw new InputError('that is the stty -g of macOS or BSD; paste the output of stty -a instead');
  const saved = SAVED.exec(text.replace(/(?<=:[\da-f]{0,8})\n(?=[\da-f]{0,8}:)/gi, ''));
  if (saved) {
    applyWords(dialect, settings, [saved[0].replace(/\s/g, '')]);
    return [];
  }
  const isFlag = (word: string): boolean => isFlagWord(dialect, settings, word);
  const known = (word: string): boolean =>
    isFlag(word) || settingNamed(settings, word) !== undefined || OTHER_WORDS.test(word);
  const items = [...mend(body(text, isFlag), known).matchAll(ITEM)];
  const unknown = items.flatMap((item) => (applyItem(dialect, settings, item) ? [] : [item[1] ?? item[0]]));
  if (unknown.length === items.length) throw new InputError('found no settings there; paste all that stty -a prints');
  return unknown;
}

function applyItem(dialect: Dialect, settings: Settings, item: (string | undefined)[]): boolean {
  const [, name, value = '', size1, count1, count2, size2, speed, flag] = item;
  const attempt = (words: () => (string | undefined)[]): boolean => {
    try {
      applyWords(
        dialect,
        settings,
        words().flatMap((word) => word ?? []),
      );
      return true;
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  };
  if (flag) {
    const word = BSD_WORDS.get(flag.toLowerCase()) ?? flag.toLowerCase();
    return isFlagWord(dialect, settings, word) && attempt(() => [word]);
  }
  if (!name) return attempt(() => [size1, size2, count1, count2, speed]);
  const control = settingNamed(settings, name.toLowerCase());
  if (control?.kind !== 'char') return control !== undefined && attempt(() => [name, value]);
  return attempt(() => [name, `0x${characterCode(value, dialect.disabled).toString(16)}`]);
}

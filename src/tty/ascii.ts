/** Bytes and their names. A string of data holds one byte in each character, U+0000 to U+00FF. */

export const NUL = 0x00;
export const EOT = 0x04;
export const BEL = 0x07;
export const BS = 0x08;
export const TAB = 0x09;
export const NL = 0x0a;
export const VT = 0x0b;
export const FF = 0x0c;
export const CR = 0x0d;
export const XON = 0x11;
export const XOFF = 0x13;
export const SUB = 0x1a;
export const ESC = 0x1b;
export const SP = 0x20;
export const SLASH = 0x2f;
export const BACKSLASH = 0x5c;
export const CARET = 0x5e;
export const BACKQUOTE = 0x60;
export const TILDE = 0x7e;
export const DEL = 0x7f;

export const code = (character: string): number => character.charCodeAt(0);
export const chr = (byte: number): string => String.fromCharCode(byte);
export const ctrl = (letter: string): number => code(letter.toUpperCase()) ^ 0x40;

export const isControl = (byte: number): boolean => byte < SP || byte === DEL;
export const isBlank = (byte: number): boolean => byte === SP || byte === TAB;
export const isUpper = (byte: number): boolean => byte >= 0x41 && byte <= 0x5a;
export const isLower = (byte: number): boolean => byte >= 0x61 && byte <= 0x7a;
export const toUpper = (byte: number): number => (isLower(byte) ? byte - 0x20 : byte);
export const toLower = (byte: number): number => (isUpper(byte) ? byte + 0x20 : byte);
export const nextTabStop = (column: number): number => (column | 7) + 1;

export const hex = (byte: number): string => byte.toString(16).toUpperCase().padStart(2, '0');

/** A byte as stty writes it: `a`, `^H`, `DEL`, or `0xE9` beyond ASCII. */
export function caret(byte: number): string {
  if (byte === DEL) return 'DEL';
  if (byte > DEL) return `0x${hex(byte)}`;
  return byte < SP ? `^${chr(byte ^ 0x40)}` : chr(byte);
}

const NAMES: Record<number, string> = {
  [NUL]: 'NUL',
  [BEL]: 'BEL',
  [BS]: 'BS',
  [TAB]: 'TAB',
  [NL]: 'NL',
  [CR]: 'CR',
  [ESC]: 'ESC',
  [SP]: 'SP',
};

/** A byte as the manuals write it, never invisible: `a`, `SP`, `NL`, `^C`. */
export const byteName = (byte: number): string => NAMES[byte] ?? caret(byte);

const ESCAPES: Record<string, string> = {
  '\b': '\\b',
  '\t': '\\t',
  '\n': '\\n',
  '\r': '\\r',
  '"': '\\"',
  '\\': '\\\\',
};

/** Data as a quoted string of printable ASCII. */
export function quote(data: string): string {
  const escape = (c: string): string =>
    ESCAPES[c] ?? (code(c) > 0xff ? `\\u${hex(code(c)).padStart(4, '0')}` : `\\x${hex(code(c))}`);
  return `"${data.replace(/[^ -~]|["\\]/g, escape)}"`;
}

/** Text from outside, made safe to print: no control character survives. */
export const printable = (text: string): string =>
  text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, (c) => quote(c).slice(1, -1));

/** The UTF-8 bytes of some text. */
export function utf8(text: string): string {
  return text.replace(/[^\0-\x7f]/gu, (c) =>
    /\p{Cs}/u.test(c)
      ? '\xef\xbf\xbd'
      : encodeURIComponent(c).replace(/%(..)/g, (_, digits: string) => chr(parseInt(digits, 16))),
  );
}

/** The bytes of text in which `^C` is a control character, `^?` is DEL and `^^` is a caret. */
export const fromCarets = (text: string): string =>
  utf8(text).replace(/\^([@-_a-z?])/g, (_, letter: string) => (letter === '^' ? '^' : chr(ctrl(letter))));

/** How a terminal with only capitals spells the rest of ASCII: a backslash, then a character that it has. */
import { code, isLower, isUpper, toUpper } from '../ascii.ts';

const PAIRS = ["`'", '|!', '~^', '{(', '})'];
const SPELT_AS = new Map(PAIRS.map((pair) => [code(pair[0]), code(pair[1])]));
const STANDS_FOR = new Map(PAIRS.map((pair) => [code(pair[1]), code(pair[0])]));

/** What to send after a backslash for this byte, if it needs one. */
export const caseEscape = (byte: number): number | undefined => (isUpper(byte) ? byte : SPELT_AS.get(byte));

/** What this byte means after a backslash, if the two make a pair. */
export const caseUnescape = (byte: number): number | undefined =>
  isLower(byte) || isUpper(byte) ? toUpper(byte) : STANDS_FOR.get(byte);

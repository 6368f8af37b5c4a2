import type { Struct } from '../kernel/calls/call.ts';
import type { Settings } from '../structs/settings.ts';

/** What a combination word stands for: other words. Names in capitals are the structs' own. */
export type Expansion = string | ((settings: Settings) => string);

/** One system's stty. Flag names in lower case, speeds and characters need no entry: they come from the structs. */
export interface Dialect {
  readonly layout: 'system-v' | 'berkeley' | 'gnu';
  /** What it gets and sets, in the order of setting. */
  readonly structs: readonly Struct[];
  readonly disabled: number;
  readonly combinations: Readonly<Record<string, Expansion>>;
  /** The word for a flag or character, where that is not its name. A `-` means that the word is its opposite. */
  readonly spellings: Readonly<Record<string, string>>;
  /** The words that stop the driver from trying to rub out, for a terminal that prints on paper. */
  readonly paperModes: string;
  /** Flags that it does not list, such as those that only mirror another. */
  readonly unlisted?: readonly string[];
  /** Words from other dialects, with what to use here. */
  readonly hints?: Readonly<Record<string, string>>;
}

export const negate = (word: string): string => (word.startsWith('-') ? word.slice(1) : `-${word}`);

/** A combination and its opposite. */
export function reversible(word: string, flags: string): Record<string, string> {
  return { [word]: flags, [negate(word)]: flags.split(' ').map(negate).join(' ') };
}

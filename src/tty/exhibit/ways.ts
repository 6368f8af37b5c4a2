/** What might finish a step, best first. A rehearsal finds out which does. */
import { code, isControl } from '../ascii.ts';
import type { Machine } from '../machine.ts';
import type { Step } from '../scenario/schema.ts';
import { tokensOf } from '../structs/settings.ts';
import type { Cue } from './script.ts';

/** Of the ways to finish a typed step from its middle, only the shortest are tried. */
const SHORTCUTS = 6;

/** Such as Return or the interrupt key, after which nothing is left of a half-typed word. */
function breaksOff(typed: string, { kernel }: Machine): boolean {
  const last = code(typed.slice(-1));
  return isControl(last) && last !== kernel.tty.char('erase');
}

/** Someone who follows the script is kept on it, and someone who broke off starts it again. Others get the shortest way. */
function keysToTry(keys: string, typed: string, machine: Machine): string[] {
  const ends = Array.from({ length: Math.min(SHORTCUTS, keys.length) }, (_, count) => keys.slice(keys.length - count));
  const onScript = keys.startsWith(typed) ? [keys.slice(typed.length)] : [];
  const afresh = breaksOff(typed, machine) ? ['', keys] : [];
  return [...new Set([...onScript, ...afresh, ...ends, keys])];
}

/** `typed` is what the visitor has typed since the step was asked for. */
export function waysFor({ by, step }: Cue, typed: string, machine: Machine): Step[][] {
  if (by === 'button') return [[], [step]];
  if (by === 'switch')
    return [tokensOf(step.flags ?? '').flatMap((flags) => (machine.settings.holds(flags) ? [] : [{ flags }]))];
  return keysToTry(step.type ?? '', typed, machine).map((way) => [...way].map((paste) => ({ paste })));
}

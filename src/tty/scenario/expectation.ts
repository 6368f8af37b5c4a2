import { DEL, caret } from '../ascii.ts';
import { InputError } from '../input-error.ts';
import type { StepResult } from './player.ts';
import type { Expectation, Step } from './schema.ts';

/** Bytes as a step with `"text": true` writes them. */
function asText(data: string): string {
  const bytes = Uint8Array.from(data, (character) => character.charCodeAt(0));
  try {
    const text = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
    // ^^ is taken, so its control character is left as it is.
    return text
      .replace(/\^/g, '^^')
      .replace(/[^\x1e -~\x80-\uffff]/g, (c) => (c.charCodeAt(0) === DEL ? '^?' : caret(c.charCodeAt(0))));
  } catch {
    throw new InputError('a result is not UTF-8, so its step needs "text": false');
  }
}

/** What to expect of a step, from what it did. If it has expectations, only the `wrong` ones change. */
export function expectationOf(step: Step, result: StepResult, text = false, wrong: string[] = []): Expectation {
  const { sent, reads, signals, errors, value, pending, ms, quiet = true } = result;
  const all = { ...result, quiet, ms: [Math.floor(ms), Math.ceil(ms)] } as Record<string, unknown>;
  const fresh = {
    sent,
    ...(reads.length > 0 && { reads }),
    ...(signals.length > 0 && { signals }),
    ...(errors.length > 0 && { errors }),
    ...(pending > 0 && { pending }),
    value,
  };
  const kept = Object.keys(step.expect ?? {}).length > 0;
  const expect: Expectation = kept
    ? { ...step.expect, ...Object.fromEntries(wrong.map((key) => [key, all[key]])) }
    : fresh;
  return text ? { ...expect, sent: expect.sent && asText(expect.sent), reads: expect.reads?.map(asText) } : expect;
}

/** Steps and their results, in words. */
import { byteName, code, quote } from '../ascii.ts';
import type { StepResult } from '../scenario/player.ts';
import type { Step } from '../scenario/schema.ts';

const LINE_EVENTS: Partial<Record<string, string>> = {
  break: 'send a break',
  'carrier-off': 'the carrier drops',
  'cts-off': 'CTS drops',
};

/** Bytes with the invisible ones named: `ab BS SP BS`. */
const spell = (data: string, name = byteName): string =>
  (data.match(/[!-~]+(?: [!-~]+)*|[^]/g) ?? []).map((run) => (run.length > 1 ? run : name(code(run)))).join(' ');

const keyName = (byte: number): string => ({ CR: 'Return', BS: '^H', NL: '^J' })[byteName(byte)] ?? byteName(byte);

function clause({ type, write, line, wait, error }: Step): string | undefined {
  if (type !== undefined) return `type ${spell(type, keyName)}${error ? ` with bad ${error}` : ''}`;
  if (write !== undefined) return `a program writes ${quote(write)}`;
  return wait === undefined ? LINE_EVENTS[line ?? ''] : `wait ${wait / 1000} s`;
}

export function sentenceFor(steps: readonly Step[]): string {
  const text = steps.flatMap((step) => clause(step) ?? []).join(', then ');
  return `${text[0].toUpperCase()}${text.slice(1)}.`;
}

export const sentNote = (sent: string): string =>
  sent ? `sent ${spell(sent.slice(0, 16))}${sent.length > 16 ? ' …' : ''}` : 'sent nothing';

export const timeNote = (results: readonly StepResult[]): string =>
  `took ${Math.round(results.reduce((sum, { ms }) => sum + ms, 0))} ms`;

function stepNotes(step: Step, { reads, signals, errors, value }: StepResult): string[] {
  const asked = step.call ?? step.ioctl;
  return [
    ...signals.map((signal) => signal.replace(/(.*):(.*)/, '$2 to the $1')),
    ...reads.map((data) => (data ? `read ${quote(data)}` : 'read 0 bytes')),
    ...errors.map((errno) => `failed with ${errno}`),
    ...(asked && value !== undefined ? [`${asked} gave ${JSON.stringify(value)}`] : []),
  ];
}

/** What happened that a screen does not show. */
export function notesFor(steps: readonly Step[], results: readonly StepResult[]): string[] {
  const { pending, dtr, rts } = results[results.length - 1];
  const blocked = steps.some((step) => step.read) ? 'read' : 'write';
  return [
    ...results.flatMap((result, index) => stepNotes(steps[index], result)),
    ...(pending > 0 ? [`the ${blocked} still waits`] : []),
    ...(dtr ? [] : ['DTR is down']),
    ...(rts ? [] : ['RTS is down']),
  ];
}

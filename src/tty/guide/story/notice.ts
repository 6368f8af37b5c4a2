import { chr } from '../../ascii.ts';
import type { MachineEvent } from '../../machine.ts';
import type { Step } from '../../scenario/schema.ts';
import { tokensOf, type Settings } from '../../structs/settings.ts';

/** Looks for some bytes in a stream, and keeps no more of it than could begin them. */
class Watch {
  found: boolean;
  #tail = '';

  constructor(private readonly wanted = '') {
    this.found = wanted === '';
  }

  add(bytes: string): void {
    if (this.found) return;
    const seen = this.#tail + bytes;
    this.found = seen.includes(this.wanted);
    this.#tail = seen.slice(-this.wanted.length);
  }
}

/**
 * With no `until`, typing is noticed by the read that the step expects, which forgives a slip that was erased, or else
 * by its keys. Flags are noticed by holding, and nothing else is noticed.
 */
function untilOf({ until, type, flags, expect }: Step): Step['until'] {
  if (until) return until;
  if (type) return { typed: expect?.reads?.at(-1) ? type.slice(-1) : type };
  return flags === undefined ? undefined : { flags };
}

/** Notices that a visitor has done one step of an exhibit. */
export class Notice {
  readonly #until: Step['until'];
  readonly #typed: Watch;
  readonly #sent: Watch;
  readonly #read: Watch;
  #signalled: boolean;
  /** The read that has yet to return. */
  #awaitedRead: string | undefined;
  /** Something has been sent since the first key, though the step expects silence. */
  #spoilt = false;

  constructor(private readonly step: Step) {
    this.#awaitedRead = step.type && !step.until ? step.expect?.reads?.at(-1) : undefined;
    const until = (this.#until = untilOf(step));
    [this.#typed, this.#sent, this.#read] = [new Watch(until?.typed), new Watch(until?.sent), new Watch(until?.read)];
    this.#signalled = until?.signal === undefined;
  }

  see(event: MachineEvent): void {
    const { type, expect } = this.step;
    if (event.type === 'key') {
      this.#typed.add(chr(event.byte));
      if (chr(event.byte) === type?.[0]) this.#spoilt = false;
    } else if (event.type === 'frame' && event.wire === 'out') {
      this.#sent.add(chr(event.byte));
      this.#spoilt = type !== undefined && expect?.sent === '';
    } else if (event.type === 'signal') this.#signalled ||= event.signal === this.#until?.signal;
    else if (event.type === 'return' && event.call === 'read' && event.terminal) {
      this.#read.add(String(event.value ?? ''));
      if (event.value === this.#awaitedRead) this.#awaitedRead = undefined;
    }
  }

  happened(settings: Settings): boolean {
    if (!this.#until || this.#spoilt || this.#awaitedRead !== undefined) return false;
    const seen = this.#typed.found && this.#sent.found && this.#read.found && this.#signalled;
    return seen && tokensOf(this.#until.flags ?? '').every((token) => settings.holds(token));
  }
}

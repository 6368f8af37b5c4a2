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

/** With no `until`, typing is noticed by its last byte and flags by holding. Nothing else is noticed. */
function untilOf({ until, type, flags }: Step): Step['until'] {
  if (until) return until;
  if (type) return { typed: type.slice(-1) };
  return flags === undefined ? undefined : { flags };
}

/** Notices that a visitor has done one step of an exhibit. */
export class Notice {
  readonly #until: Step['until'];
  readonly #typed: Watch;
  readonly #sent: Watch;
  readonly #read: Watch;
  #signalled: boolean;

  constructor(step: Step) {
    const until = (this.#until = untilOf(step));
    [this.#typed, this.#sent, this.#read] = [new Watch(until?.typed), new Watch(until?.sent), new Watch(until?.read)];
    this.#signalled = until?.signal === undefined;
  }

  see(event: MachineEvent): void {
    if (event.type === 'key') this.#typed.add(chr(event.byte));
    else if (event.type === 'frame' && event.wire === 'out') this.#sent.add(chr(event.byte));
    else if (event.type === 'signal') this.#signalled ||= event.signal === this.#until?.signal;
    else if (event.type === 'return' && event.call === 'read' && event.terminal)
      this.#read.add(String(event.value ?? ''));
  }

  happened(settings: Settings): boolean {
    if (!this.#until) return false;
    const seen = this.#typed.found && this.#sent.found && this.#read.found && this.#signalled;
    return seen && tokensOf(this.#until.flags ?? '').every((token) => settings.holds(token));
  }
}

import type { Machine, MachineEvent } from '../machine.ts';

export const ASIDES = {
  stopKey: 'Here that key means “stop”. The driver told the program, and emptied its tray.',
  retyped: 'The earlier steps were done again for you, so the letters may not be yours.',
} as const;

/** A word on a surprise that is no part of the exhibit. It lasts until the next key. */
export class Aside {
  text: string | undefined;
  #isStopKey = false;

  constructor(private readonly machine: Machine) {}

  see(event: MachineEvent): void {
    if (event.type === 'input') this.clear();
    if (event.type === 'special') this.#isStopKey = event.role === 'intr' || event.role === 'quit';
  }

  update(): void {
    if (this.#isStopKey && this.machine.kernel.tty.input.length === 0) this.text = ASIDES.stopKey;
  }

  clear(): void {
    this.text = undefined;
    this.#isStopKey = false;
  }
}

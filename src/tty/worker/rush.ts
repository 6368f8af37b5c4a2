/** So many keys within this long are a rush. A name or one word, however quickly typed, is not. */
const KEYS = 8;
const WITHIN_MS = 1200;
/** It is over at the first pause of this length. */
const PAUSE_MS = 500;

/** Notices typing that goes on too fast for anyone to follow each key through the picture. */
export class Rush {
  #keysAt: number[] = [];
  endsAt = -Infinity;

  get isOn(): boolean {
    return performance.now() < this.endsAt;
  }

  seeKey(): void {
    const now = performance.now();
    this.#keysAt = [...this.#keysAt.slice(1 - KEYS), now].filter((at) => now - at < WITHIN_MS);
    if (this.isOn || this.#keysAt.length === KEYS) this.endsAt = now + PAUSE_MS;
  }
}

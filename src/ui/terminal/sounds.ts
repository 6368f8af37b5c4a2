/** A bell and a print sound, synthesised. Silent until asked for. */
export class Sounds {
  #context: AudioContext | undefined;

  set on(on: boolean) {
    void this.#context?.close();
    this.#context = on ? new AudioContext() : undefined;
  }

  bell(): void {
    this.#tone('sine', 1320, 0.2, 0.6);
  }

  strike(): void {
    this.#tone('square', 140, 0.12, 0.04);
  }

  #tone(type: OscillatorType, frequency: number, volume: number, seconds: number): void {
    const context = this.#context;
    if (!context) return;
    const oscillator = new OscillatorNode(context, { type, frequency });
    const envelope = new GainNode(context);
    envelope.gain
      .setValueAtTime(volume, context.currentTime)
      .exponentialRampToValueAtTime(0.001, context.currentTime + seconds);
    oscillator.connect(envelope).connect(context.destination);
    oscillator.start();
    oscillator.stop(context.currentTime + seconds);
  }
}

import type { ModelId } from '../../tty/terminals/models.ts';
import type { Mark } from '../../tty/worker/protocol.ts';
import { Glass } from './glass.ts';
import { Roll } from './roll.ts';
import { Sounds } from './sounds.ts';

/** Whatever the terminal shows, on glass or on paper. */
export class Display {
  model = $state<ModelId>('modern');
  /** Counts rings, so that each can be seen. */
  bells = $state(0);
  /** Counts changes to the paper. */
  printed = $state(0);
  onPaper = false;
  onDraw: (() => void) | undefined;
  readonly glass = new Glass();
  readonly sounds = new Sounds();
  roll = new Roll();

  draw(marks: readonly Mark[]): void {
    // What a replay drew long ago makes no noise now.
    const live = marks[0].type !== 'plug in';
    for (const mark of marks) {
      if (mark.type === 'text') this.glass.write(mark.text);
      else if (mark.type === 'plug in') this.#plugIn(mark.model);
      else if (mark.type !== 'bell') this.roll.apply(mark);
      else if (live) this.#ring();
    }
    if (marks.some(({ type }) => type !== 'text')) this.printed++;
    if (live && marks.some(({ type }) => type === 'strike')) this.sounds.strike();
    this.onDraw?.();
  }

  settled(): Promise<void> {
    return this.glass.settled();
  }

  text(): string {
    return (this.onPaper ? this.roll.lines() : this.glass.lines()).join('\n').trimEnd();
  }

  #plugIn(model: ModelId): void {
    this.model = model;
    this.roll = new Roll();
    this.glass.clear();
  }

  #ring(): void {
    this.bells++;
    this.sounds.bell();
  }
}

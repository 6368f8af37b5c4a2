import { BEL, DEL, ESC, NL, SP, SUB, chr } from '../ascii.ts';
import type { Chassis, Display } from './screen.ts';

const CAN = 0x18;
/** An unfinished sequence is dropped at this length, so that no byte can leave the screen deaf. */
const SEQUENCE_LIMIT = 64;

/** The sequences that reach the screen: those that draw. None can ask it anything, or name a title, link or clipboard. */
const DRAWS = /^(\[(\d{0,3};){0,16}\d{0,3}[@A-MPSTXdfgmr]|\[\?(5|6|7|25|1049)[hl]|\[4[hl]|[78DEHMc]|[()][0AB]|#8)$/;

/** Passes text and whole drawing sequences to the screen, and drops every other sequence. */
class AnsiFilter {
  #sequence: string | undefined;

  constructor(
    private readonly chassis: Chassis,
    /** Whether `ESC ]` and its kin begin a string, as they do on later terminals. */
    private readonly knowsStrings: boolean,
  ) {}

  /** Gives the sequence that this character completes, if any. */
  take(character: string): string | undefined {
    const byte = character.charCodeAt(0);
    if (byte === ESC) this.#sequence = '';
    else if (byte < SP) this.#control(byte);
    else if (byte === DEL) return undefined;
    else if (this.#sequence === undefined) this.chassis.screen?.write(character);
    else return this.#extend(this.#sequence + character);
    return undefined;
  }

  #inString(sequence: string | undefined): boolean {
    return this.knowsStrings && sequence !== undefined && /^[\]PX^_]/.test(sequence);
  }

  #control(byte: number): void {
    const inString = this.#inString(this.#sequence);
    if (inString || byte === CAN || byte === SUB) this.#sequence = undefined;
    if (byte === BEL && !inString) this.chassis.screen?.bell();
    else if (byte > BEL && byte < 0x10) this.chassis.screen?.write(chr(byte));
  }

  #extend(sequence: string): string | undefined {
    const unfinished = this.#inString(sequence) || /^(\[[ -?]*|[ -/]+)$/.test(sequence);
    this.#sequence = unfinished && sequence.length < SEQUENCE_LIMIT ? sequence : undefined;
    if (unfinished) return undefined;
    if (DRAWS.test(sequence)) this.chassis.screen?.write(`\x1b${sequence}`);
    return sequence;
  }
}

/** Today's terminal. It reads UTF-8, and shows a replacement mark for any byte that is not. */
export class Utf8Display implements Display {
  readonly #filter: AnsiFilter;
  readonly #decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  #midCharacter = false;

  constructor(private readonly chassis: Chassis) {
    this.#filter = new AnsiFilter(chassis, true);
  }

  show(byte: number): number {
    if (!this.chassis.screen) return 0;
    if (byte < 0x80 && !this.#midCharacter) this.#filter.take(chr(byte));
    else {
      const text = this.#decoder.decode(Uint8Array.of(byte), { stream: true });
      for (const character of text.replace(/[\x80-\x9f]/g, '\ufffd')) this.#filter.take(character);
    }
    this.#midCharacter = byte >= 0x80;
    return 0;
  }
}

/** From the fills that DEC's user guide asks for after a line feed at 9600 baud: 30, or 192 with smooth scroll. */
const LINE_FEED_MS = { jump: 31, smooth: 200 };

export class Vt100Display implements Display {
  readonly #filter: AnsiFilter;
  #scroll: keyof typeof LINE_FEED_MS = 'jump';

  constructor(chassis: Chassis) {
    this.#filter = new AnsiFilter(chassis, false);
  }

  show(byte: number): number {
    const sequence = this.#filter.take(chr(byte));
    if (byte === SUB) this.#filter.take('▒');
    if (sequence === '[?4h' || sequence === '[?4l') this.#scroll = sequence === '[?4h' ? 'smooth' : 'jump';
    return byte === NL ? LINE_FEED_MS[this.#scroll] : 0;
  }
}

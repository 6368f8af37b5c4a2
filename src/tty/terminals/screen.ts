/** What a terminal shows. Glass is given ANSI text that is safe to draw; paper is given single strikes. */
export interface Screen {
  /** A terminal was plugged in, with nothing on it. */
  plugIn(model: string): void;
  write(text: string): void;
  /** `column` has a fraction if the carriage was moving. */
  strike(column: number, character: string): void;
  feed(): void;
  carriage(column: number): void;
  bell(): void;
}

/** The part of a terminal that acts on the bytes that it receives. */
export interface Display {
  /** Acts on a byte, and gives how many milliseconds that keeps it from the next. */
  show(byte: number): number;
}

/** What a display is wired to. With no screen, it keeps time and draws nothing. */
export interface Chassis {
  readonly screen: Screen | undefined;
  readonly ms: number;
}

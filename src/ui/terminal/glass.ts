import { Terminal } from '@xterm/xterm';
import { COLUMNS, ROWS, fontSizeFor, letterSpacingFor, measure, type Room, type Size } from './layout.ts';

const SCROLLBACK = 500;
const THEME = {
  background: '#0b1410',
  foreground: '#86f7a9',
  cursor: '#86f7a9',
  cursorAccent: '#0b1410',
  selectionBackground: '#2f6b47',
};

/** A document whose style elements are constructed sheets, which a strict content security policy allows. */
function withoutInlineStyles(root: Document | ShadowRoot, sheets: CSSStyleSheet[]): Document {
  function createStyle(): HTMLElement {
    const sheet = new CSSStyleSheet();
    sheets.push(sheet);
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
    return Object.defineProperty(document.createElement('template'), 'textContent', {
      set: (css: string) => sheet.replaceSync(css),
    });
  }
  return new Proxy(document, {
    get(target, name: keyof Document): unknown {
      if (name === 'createElement')
        return (tag: string) => (tag === 'style' ? createStyle() : target.createElement(tag));
      const value = target[name];
      return typeof value === 'function' ? value.bind(target) : value;
    },
  });
}

/** A glass terminal's screen, drawn by xterm.js. It only draws: keys never reach it. */
export class Glass {
  readonly #xterm = new Terminal({
    cols: COLUMNS,
    rows: ROWS,
    scrollback: SCROLLBACK,
    theme: THEME,
    cursorInactiveStyle: 'outline',
    logLevel: 'off',
  });
  /** How many pixels of the screen are scrolled out of view. */
  #hidden = 0;

  write(text: string): void {
    // After input, xterm.js parses the next write at once, and not on a timer.
    if (text.length < 16) this.#xterm.input('');
    this.#xterm.write(text);
  }

  /** In its turn, behind what is still being drawn. */
  clear(): void {
    this.#xterm.write('\x18\x1bc\x1b[3J');
  }

  settled(): Promise<void> {
    return new Promise((resolve) => this.#xterm.write('', resolve));
  }

  lines(): string[] {
    const screen = this.#xterm.buffer.active;
    return Array.from(
      { length: ROWS },
      (_, row) =>
        screen
          .getLine(screen.baseY + row)
          ?.translateToString()
          .trimEnd() ?? '',
    );
  }

  /** Shows the screen in `host`. Gives the function that takes it down. */
  attach(host: HTMLElement): () => void {
    const xterm = this.#xterm;
    const root = host.getRootNode() as Document | ShadowRoot;
    const sheets: CSSStyleSheet[] = [];
    xterm.options.documentOverride = withoutInlineStyles(root, sheets);
    xterm.open(host);
    // A trip to the other screen and back makes xterm.js show the cursor before it has had the focus.
    xterm.write('\x1b[?1047h\x1b[?1047l');
    let room: Room | undefined;
    const remeasure = (): void => {
      room = measure(host);
      // xterm.js measures its font only when an option changes, and the font may have arrived since.
      xterm.options = { fontFamily: getComputedStyle(host).fontFamily, fontSize: 1 };
      this.#fit(host, room);
    };
    xterm.onWriteParsed(() => this.#fit(host, room));
    const observer = new ResizeObserver(remeasure);
    observer.observe(host, { box: 'border-box' });
    document.fonts.addEventListener('loadingdone', remeasure);
    remeasure();
    return () => {
      observer.disconnect();
      document.fonts.removeEventListener('loadingdone', remeasure);
      root.adoptedStyleSheets = root.adoptedStyleSheets.filter((sheet) => !sheets.includes(sheet));
      xterm.dispose();
    };
  }

  /** Sets the size of the text. If the rows do not all fit, it scrolls to keep the cursor in view. */
  #fit(host: HTMLElement, room: Room | undefined): void {
    if (!room) return;
    const xterm = this.#xterm;
    const fontSize = fontSizeFor(room, () => this.#used());
    const resized = fontSize !== xterm.options.fontSize;
    if (resized) xterm.options = { fontSize, letterSpacing: letterSpacingFor(room, fontSize) };
    const hidden = Math.max(0, (xterm.buffer.active.cursorY + 1) * Math.ceil(fontSize * room.cellHeight) - room.height);
    if (resized || hidden !== this.#hidden) host.scrollTop = this.#hidden = hidden;
  }

  /** How much of the screen has anything on it. */
  #used(): Size {
    const lines = this.lines();
    const { cursorX, cursorY } = this.#xterm.buffer.active;
    return {
      columns: Math.max(cursorX + 1, ...lines.map((line) => line.length)),
      rows: Math.max(cursorY, lines.findLastIndex(Boolean)) + 1,
    };
  }
}

import { Terminal } from '@xterm/xterm';
import { COLUMNS, ROWS, layOut, measure, type Layout, type Room, type Shape, type Size } from './layout.ts';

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
  #fit = (): void => undefined;

  write(text: string): void {
    // After input, xterm.js parses the next write at once, and not on a timer.
    if (text.length < 16) this.#xterm.input('');
    // In a short window, part of the screen is in the scrollback, and must be cleared with it.
    this.#xterm.write(text.replaceAll('\x1b[2J', '$&\x1b[3J'));
  }

  /** In its turn, behind what is still being drawn. */
  clear(): void {
    this.#xterm.write('\x18\x1bc\x1b[3J');
  }

  settled(): Promise<void> {
    return new Promise((resolve) => this.#xterm.write('', resolve));
  }

  /** The screen as 24 rows of 80 columns would show it, so that the size of the window makes no difference. */
  lines(): string[] {
    const { buffer, rows, cols } = this.#xterm;
    const { baseY, cursorY } = buffer.active;
    const lines: string[] = [];
    for (let row = cols === COLUMNS && rows === ROWS ? baseY : 0; row < baseY + rows; row++) {
      const line = buffer.active.getLine(row);
      const text = line?.translateToString() ?? '';
      const joins = line?.isWrapped && cols < COLUMNS;
      if (row <= baseY + cursorY || text.trim() || rows === ROWS) lines.push(joins ? (lines.pop() ?? '') + text : text);
    }
    return lines.flatMap((line) => line.trimEnd().match(cols < COLUMNS ? /.{1,80}/gu : /.+/g) ?? '').slice(-ROWS);
  }

  refit(): void {
    this.#fit();
  }

  /** Shows the screen in `host`, at the largest size that fits. Gives the function that takes it down. */
  attach(host: HTMLElement, shape: () => Shape): () => void {
    const xterm = this.#xterm;
    const root = host.getRootNode() as Document | ShadowRoot;
    const sheets: CSSStyleSheet[] = [];
    xterm.options.documentOverride = withoutInlineStyles(root, sheets);
    xterm.open(host);
    let [room, layout]: [Room | undefined, Layout | undefined] = [undefined, undefined];
    const arrange = (): Layout | undefined => room && layOut(room, shape(), () => this.#used());
    this.#fit = (): void => {
      room = measure(host);
      this.#apply((layout = arrange()), getComputedStyle(host).fontFamily);
    };
    xterm.onWriteParsed(() => arrange()?.fontSize !== layout?.fontSize && this.#fit());
    // A trip to the other screen and back makes xterm.js show the cursor before it has had the focus.
    xterm.write('\x1b[?1047h\x1b[?1047l');
    const observer = new ResizeObserver(this.#fit);
    observer.observe(host);
    document.fonts.addEventListener('loadingdone', this.#fit);
    this.#fit();
    return () => {
      observer.disconnect();
      document.fonts.removeEventListener('loadingdone', this.#fit);
      root.adoptedStyleSheets = root.adoptedStyleSheets.filter((sheet) => !sheets.includes(sheet));
      xterm.dispose();
    };
  }

  #apply(layout: Layout | undefined, fontFamily: string): void {
    if (!layout) return;
    const { fontSize, letterSpacing, columns, rows } = layout;
    // xterm.js measures its font only when an option changes, and the font may have arrived since.
    this.#xterm.options.fontSize = fontSize + 1;
    this.#xterm.options = { fontFamily, fontSize, letterSpacing };
    this.#xterm.resize(columns, rows);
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

import { Terminal } from '@xterm/xterm';

const COLUMNS = 80;
const ROWS = 24;
const SCROLLBACK = 500;
/** Narrower characters cannot be read, so a window that may wrap has fewer columns instead. */
const LEAST_CELL_WIDTH = 6.8;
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
  attach(host: HTMLElement, shape: () => { rows: number; wraps: boolean }): () => void {
    const xterm = this.#xterm;
    const root = host.getRootNode() as Document | ShadowRoot;
    const sheets: CSSStyleSheet[] = [];
    xterm.options.documentOverride = withoutInlineStyles(root, sheets);
    xterm.open(host);
    this.#fit = (): void => this.#fitTo(host, shape());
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

  #fitTo(host: HTMLElement, { rows, wraps }: { rows: number; wraps: boolean }): void {
    const { clientWidth: width, clientHeight: height } = host;
    const context = document.createElement('canvas').getContext('2d');
    if (width === 0 || height === 0 || !context) return;
    const { fontFamily } = getComputedStyle(host);
    context.font = `100px ${fontFamily}`;
    const em = context.measureText('W');
    const [cellWidth, cellHeight] = [em.width / 100, (em.fontBoundingBoxAscent + em.fontBoundingBoxDescent) / 100];
    const largest = Math.min(width / COLUMNS / cellWidth, Math.floor(height / rows) / cellHeight);
    const fontSize = Math.floor(Math.max(largest, wraps ? LEAST_CELL_WIDTH / cellWidth : 4) * 2) / 2;
    // xterm.js measures its font only when an option changes, and the font may have arrived since.
    this.#xterm.options.fontSize = fontSize + 1;
    const letterSpacing = width / COLUMNS - fontSize * cellWidth >= 1 && cellWidth < 0.5 ? 1 : 0;
    this.#xterm.options = { fontFamily, fontSize, letterSpacing };
    const fits = (room: number, cell: number, most: number): number =>
      wraps ? Math.max(2, Math.min(most, Math.floor(room / cell))) : most;
    this.#xterm.resize(
      fits(width, fontSize * cellWidth, COLUMNS),
      fits(height, Math.round(fontSize * cellHeight), ROWS),
    );
  }
}

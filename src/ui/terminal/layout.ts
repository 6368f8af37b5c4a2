/** How large a glass terminal is drawn in the room that it has. */

export const COLUMNS = 80;
export const ROWS = 24;

/** Narrower characters are hard to read. */
const LEAST_CELL_WIDTH = 6.4;

export interface Size {
  columns: number;
  rows: number;
}

/** A modern terminal is a window: it `wraps` at whatever width it has, and is content with `rows`. */
export interface Shape {
  rows: number;
  wraps: boolean;
}

/** In pixels; a cell's size is for a font of one pixel. */
export interface Room {
  width: number;
  height: number;
  cellWidth: number;
  cellHeight: number;
}

export interface Layout extends Size {
  fontSize: number;
  letterSpacing: number;
}

/** Gives nothing while the element is hidden. */
export function measure(host: HTMLElement): Room | undefined {
  const { clientWidth: width, clientHeight: height } = host;
  const context = document.createElement('canvas').getContext('2d');
  if (width === 0 || height === 0 || !context) return undefined;
  context.font = `100px ${getComputedStyle(host).fontFamily}`;
  const em = context.measureText('W');
  return {
    width,
    height,
    cellWidth: em.width / 100,
    cellHeight: (em.fontBoundingBoxAscent + em.fontBoundingBoxDescent) / 100,
  };
}

/** Where the whole screen would be too small to read, a window has fewer columns, and a real terminal shows the corner in use. */
export function layOut(
  { width, height, cellWidth, cellHeight }: Room,
  { rows, wraps }: Shape,
  used: () => Size,
): Layout {
  const halves = (size: number): number => Math.floor(size * 2 + 0.01) / 2;
  const whole = Math.max(4, halves(Math.min(width / COLUMNS / cellWidth, Math.floor(height / rows) / cellHeight)));
  const readable = Math.max(whole, halves(LEAST_CELL_WIDTH / cellWidth));
  const fitting = {
    columns: Math.max(2, Math.min(COLUMNS, Math.floor(width / (readable * cellWidth)))),
    rows: Math.max(2, Math.min(ROWS, Math.floor(height / Math.round(readable * cellHeight)))),
  };
  const holds = (size: Size): boolean => size.columns <= fitting.columns && size.rows <= fitting.rows;
  const fontSize = wraps || (readable > whole && holds(used())) ? readable : whole;
  // A narrow font reads better with a little air, if there is room for it.
  const letterSpacing = width / COLUMNS - fontSize * cellWidth >= 1 && cellWidth < 0.5 ? 1 : 0;
  return { fontSize, letterSpacing, ...(wraps ? fitting : { columns: COLUMNS, rows: ROWS }) };
}

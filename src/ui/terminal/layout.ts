/**
 * How large a glass terminal is drawn. It always has 80 columns and 24 rows, so that a session gives the same screen
 * everywhere. Where all of that would be too small to read, the part in use is enlarged.
 */

export const COLUMNS = 80;
export const ROWS = 24;

/** The widths to which a narrow screen zooms. They are few, so that the text seldom jumps. */
const ZOOMS = [52, 66, COLUMNS];
/** Text should be as large as the element's own font, and a narrow font's cells this share of that wide. */
const LEAST_CELL_WIDTH = 0.457;
/** To show every row, text may shrink to this share of that. Past it, the screen scrolls instead. */
const SHRINK = 0.7;

export interface Size {
  columns: number;
  rows: number;
}

/** In pixels; a cell's size is for a font of one pixel. */
export interface Room {
  width: number;
  height: number;
  em: number;
  cellWidth: number;
  cellHeight: number;
}

/** Gives nothing while the element is hidden. */
export function measure(host: HTMLElement): Room | undefined {
  const { offsetWidth: width, offsetHeight: height } = host;
  const context = document.createElement('canvas').getContext('2d');
  if (width === 0 || height === 0 || !context) return undefined;
  const { fontFamily, fontSize } = getComputedStyle(host);
  context.font = `100px ${fontFamily}`;
  const cell = context.measureText('W');
  return {
    width,
    height,
    em: parseFloat(fontSize),
    cellWidth: cell.width / 100,
    cellHeight: (cell.fontBoundingBoxAscent + cell.fontBoundingBoxDescent) / 100,
  };
}

export function fontSizeFor({ width, height, em, cellWidth, cellHeight }: Room, used: () => Size): number {
  const across = (columns: number): number => width / columns / cellWidth;
  const down = (rows: number): number => Math.floor(height / rows) / cellHeight;
  const readable = em * Math.max(1, LEAST_CELL_WIDTH / cellWidth);
  let size = Math.min(across(COLUMNS), down(ROWS));
  if (size < readable) {
    const { columns, rows } = used();
    const shrinks = down(rows) < readable && down(ROWS) >= SHRINK * readable;
    size = Math.min(shrinks ? down(ROWS) : readable, across(ZOOMS.find((zoom) => zoom >= columns) ?? COLUMNS));
  }
  return Math.max(4, Math.floor(size * 2 + 0.05) / 2);
}

/** A narrow font reads better with a little air, if there is room for it. */
export const letterSpacingFor = ({ width, cellWidth }: Room, fontSize: number): number =>
  width / COLUMNS - fontSize * cellWidth >= 1 && cellWidth < 0.5 ? 1 : 0;

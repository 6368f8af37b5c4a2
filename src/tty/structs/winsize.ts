import { struct, ushort } from './shape.ts';

export type Winsize = { ws_row: number; ws_col: number; ws_xpixel: number; ws_ypixel: number };

export const WINSIZE = struct({ ws_row: ushort, ws_col: ushort, ws_xpixel: ushort, ws_ypixel: ushort });

export const NO_WINSIZE: Winsize = { ws_row: 0, ws_col: 0, ws_xpixel: 0, ws_ypixel: 0 };

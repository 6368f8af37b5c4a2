import { DEL, SP } from '../../ascii.ts';
import { LINUX_C } from '../../structs/linux.ts';
import type { Role } from '../../structs/shape.ts';
import { C, I, L, O } from '../../structs/termio.ts';
import type { LinuxTty } from './tty.ts';

/** Where characters are the same, the first role wins. */
const CONTROL_ROLES = ['start', 'stop', 'intr', 'quit', 'susp'] as const;
const LINE_ROLES = ['erase', 'werase', 'kill', 'lnext', 'rprnt', 'eof', 'eol', 'eol2'] as const;

/** What each byte means under one set of modes, worked out when they are set and not for every key. */
export interface KeyTable {
  /** Roles that are looked for before CR and NL are mapped, and after. */
  readonly control: readonly ((typeof CONTROL_ROLES)[number] | undefined)[];
  readonly line: readonly ((typeof LINE_ROLES)[number] | undefined)[];
  /** 1 for a byte that just joins the line, and echoes as itself in one column. */
  readonly plain: Uint8Array;
}

function rolesByByte<R extends Role>(tty: LinuxTty, roles: readonly R[]): (R | undefined)[] {
  const table = new Array<R | undefined>(256).fill(undefined);
  for (const role of roles) if (tty.char(role) >= 0 && tty.acts(role)) table[tty.char(role)] ??= role;
  return table;
}

/** Whether lines are edited and echoed, with no case mapping or input flow control. */
function isCooked({ iflag, oflag, cflag, lflag, byLines }: LinuxTty): boolean {
  const echoes = (lflag & L.ECHO) !== 0 && (oflag & (O.OPOST | O.OLCUC)) === O.OPOST;
  return byLines && echoes && !(iflag & (I.IXOFF | I.IUCLC)) && (cflag & (C.CREAD | LINUX_C.CRTSCTS)) === C.CREAD;
}

export function keyTable(tty: LinuxTty): KeyTable {
  const [control, line] = [rolesByByte(tty, CONTROL_ROLES), rolesByByte(tty, LINE_ROLES)];
  // A KILL that is also WERASE erases a word, even without IEXTEN.
  if (line[tty.char('werase')] === 'kill') line[tty.char('werase')] = 'werase';
  const plain = new Uint8Array(256);
  if (isCooked(tty)) for (let byte = SP; byte < DEL; byte++) plain[byte] = +(!control[byte] && !line[byte]);
  return { control, line, plain };
}

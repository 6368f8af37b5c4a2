import type { Role } from '../../tty/structs/shape.ts';

/** What each special key is called on its cap, in the order of the row. */
export const ROLE_LABELS: Record<Role, string> = {
  erase: 'erase',
  kill: 'kill',
  intr: 'interrupt',
  quit: 'quit',
  eof: 'end of file',
  stop: 'stop',
  start: 'start',
  susp: 'suspend',
  dsusp: 'suspend later',
  werase: 'erase word',
  rprnt: 'reprint',
  lnext: 'quote',
  discard: 'discard',
  status: 'status',
  swtch: 'switch',
  eol: 'end of line',
  eol2: 'end of line 2',
};

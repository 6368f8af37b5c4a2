/** What Berkeley's driver does with each character, in the order in which it asks. */
import { BACKSLASH, CR, NL, NUL, toLower } from '../../ascii.ts';
import type { Fault } from '../../line/framing.ts';
import { LOCAL, SG } from '../../structs/sgtty.ts';
import { BYTE, LITERAL } from '../input-queue.ts';
import type { SignalRole } from '../tty.ts';
import { caseUnescape } from '../upper-case.ts';
import { toggleDiscard } from './discard.ts';
import type { BerkeleyTty } from './tty.ts';

/** How many characters CBREAK and RAW hold. */
const LIMIT = 256;
/** With this many waiting, the terminal is asked to pause. */
const NEARLY_FULL = 127;

const CONTROL_ROLES = ['lnext', 'discard', 'susp', 'stop', 'start', 'intr', 'quit'] as const;
const EDITING_ROLES = ['erase', 'kill', 'werase', 'rprnt'] as const;

/** The line's interrupt handler: it deals with damage before the discipline sees anything. */
export function receive(tty: BerkeleyTty, byte: number, fault: Fault | undefined): void {
  const parity = tty.flags & (SG.EVENP | SG.ODDP);
  if (fault === 'parity' && !tty.raw && (parity === SG.EVENP || parity === SG.ODDP)) {
    return tty.drop(byte, 'damaged', parity === SG.EVENP ? 'EVENP -ODDP' : 'ODDP -EVENP');
  }
  if (fault !== 'break' && fault !== 'framing') return tty.handle(byte);
  const standIn = tty.raw ? NUL : (tty.chars.intr ?? BYTE);
  tty.trace?.({ type: 'map', byte, to: String.fromCharCode(standIn), why: tty.raw ? 'RAW' : '-RAW' });
  tty.handle(standIn);
}

export function input(tty: BerkeleyTty, received: number): void {
  tty.replay();
  tty.inputArriving();
  if (tty.flags & SG.TANDEM) tandem(tty);
  if (tty.raw) {
    storeRaw(tty, received);
    return restart(tty);
  }
  const cell = strip(tty, received);
  const role = tty.roleOf(cell, CONTROL_ROLES);
  if (role === 'discard') return toggleDiscard(tty, tty.echo, cell, () => (tty.localWord |= LOCAL.LFLUSHO));
  if (role === 'stop' && !(tty.output.stoppedBy && tty.is(cell, 'start'))) return tty.stopOutput('stop');
  if (role === 'stop' || role === 'start') return restart(tty, 'start');
  if (role === 'lnext') armLiteralNext(tty);
  else if (role) signal(tty, cell, role);
  else interpret(tty, lowerCase(tty, cell));
  restart(tty);
}

/** Any character restarts output, unless LDECCTQ leaves that to the start character. */
function restart(tty: BerkeleyTty, why = '-LDECCTQ'): void {
  const onlyStart = tty.local & LOCAL.LDECCTQ && tty.output.stoppedBy && tty.chars.start !== tty.chars.stop;
  if (onlyStart && why !== 'start') return;
  tty.stopDiscarding();
  tty.startOutput(why);
}

export const isNearlyFull = (tty: BerkeleyTty, count = tty.input.length): boolean =>
  count >= NEARLY_FULL && (!tty.canonical || tty.input.finished > 0);

function tandem(tty: BerkeleyTty): void {
  const { length, line } = tty.input;
  if (line >= LIMIT && tty.traits.tandemFlushes) tty.flush('TANDEM');
  if (!isNearlyFull(tty, length) || tty.char('stop') < 0) return;
  tty.trace?.({ type: 'throttle', on: true, why: 'TANDEM' });
  tty.output.put(tty.char('stop'));
  tty.owesStart = true;
}

function strip(tty: BerkeleyTty, received: number): number {
  const cell = tty.mapped(received, received & (tty.inputMask | LITERAL), '-RAW');
  if (!tty.literalNext) return cell;
  tty.literalNext = false;
  tty.trace?.({ type: 'command', command: 'quoted', why: 'lnext' });
  return cell | LITERAL;
}

function armLiteralNext(tty: BerkeleyTty): void {
  tty.echo.literalNext();
  tty.literalNext = true;
}

function signal(tty: BerkeleyTty, key: number, role: SignalRole): void {
  if (!(tty.local & LOCAL.LNOFLSH)) {
    tty.flushInput('-LNOFLSH');
    if (role !== 'susp' || tty.traits.suspendFlushesOutput) tty.flushOutput('-LNOFLSH');
  }
  tty.echo.key(key);
  tty.signalFor(role, '-RAW');
}

function lowerCase(tty: BerkeleyTty, cell: number): number {
  if (!(tty.flags & SG.LCASE) || cell & LITERAL) return cell;
  if (!tty.caseEscape || tty.input.last !== BACKSLASH) {
    tty.caseEscape = cell === BACKSLASH;
    return tty.mapped(cell, toLower(cell), 'LCASE');
  }
  return unquote(tty, tty.mapped(cell, caseUnescape(cell) ?? cell, 'LCASE'));
}

/** Rubs out the backslash before a character, and makes that literal. */
function unquote(tty: BerkeleyTty, cell: number): number {
  tty.trace?.({ type: 'command', command: 'quoted' });
  tty.echo.rubOut();
  tty.afterBackslash = tty.caseEscape = false;
  return cell | LITERAL;
}

function interpret(tty: BerkeleyTty, cell: number): void {
  if (!tty.canonical) return storeCbreak(tty, cell);
  const quoted = tty.afterBackslash && tty.input.last === BACKSLASH;
  if (quoted && (tty.is(cell, 'erase') || tty.is(cell, 'kill'))) return storeCooked(tty, unquote(tty, cell));
  switch (tty.roleOf(cell, EDITING_ROLES)) {
    case 'erase':
      return tty.echo.erase();
    case 'kill':
      tty.echo.kill(cell);
      return tty.endEditingStates();
    case 'werase':
      return tty.echo.eraseWord();
    case 'rprnt':
      return tty.echo.reprint();
    default:
      return storeCooked(tty, cell);
  }
}

const rings = (tty: BerkeleyTty): boolean => tty.isNew || tty.traits.oldRings;

function storeCooked(tty: BerkeleyTty, cell: number): void {
  if (tty.input.length >= tty.traits.cookedLimit) {
    tty.drop(cell, 'full');
    return rings(tty) ? tty.ringBell() : undefined;
  }
  const role = tty.roleOf(cell, ['eof', 'eol']);
  const isReturn = cell === CR && (tty.flags & SG.CRMOD) !== 0;
  const endsLine = cell === NL || isReturn || role !== undefined;
  const as = endsLine ? 'line end' : 'editable';
  const why = cell === CR ? `${isReturn ? '' : '-'}CRMOD` : '-CBREAK';
  tty.trace?.({ type: 'store', byte: cell & BYTE, as: role === 'eof' ? 'end of file' : as, why });
  tty.input.push(cell);
  if (endsLine) {
    tty.input.finishLine();
    tty.tellReaders();
  }
  tty.afterBackslash = cell === BACKSLASH;
  tty.echo.stored(cell, endsLine, role === 'eof');
}

function storeCbreak(tty: BerkeleyTty, cell: number): void {
  if (tty.input.length < LIMIT) return storeReadable(tty, cell, 'CBREAK');
  tty.drop(cell, 'full');
  if (rings(tty) && tty.output.length < tty.waterMarks.high) tty.ringBell();
}

function storeRaw(tty: BerkeleyTty, cell: number): void {
  if (tty.input.length < LIMIT) return storeReadable(tty, cell, 'RAW');
  tty.drop(cell, 'full');
  tty.flush('RAW');
}

function storeReadable(tty: BerkeleyTty, cell: number, why: string): void {
  tty.trace?.({ type: 'store', byte: cell & BYTE, as: 'readable', why });
  tty.input.push(cell);
  tty.tellReaders();
  tty.echo.key(cell);
}

/** Discipline 2: Berkeley's echo, literal-next and flush, over System V's input and queues. */
import { toggleDiscard } from '../../driver/berkeley/discard.ts';
import { BerkeleyEcho } from '../../driver/berkeley/echo.ts';
import { BYTE, EOF_MARK, LINE_END, LITERAL } from '../../driver/input-queue.ts';
import { echoNewlineAlone, type Echo } from '../../driver/system-v/echo.ts';
import type { Stage } from '../../driver/system-v/stages.ts';
import { LOCAL } from '../../structs/sgtty.ts';
import type { AixPs2Tty } from './tty.ts';

export class NewEcho extends BerkeleyEcho implements Echo {
  constructor(private readonly aix: AixPs2Tty) {
    super(aix);
  }

  entered(cell: number): void {
    if (echoNewlineAlone(this.aix, cell)) this.tally = 0;
    else if (!this.aix.canonical) this.key(cell);
    else this.stored(cell & (BYTE | LITERAL), (cell & (LINE_END | EOF_MARK)) !== 0, (cell & EOF_MARK) !== 0);
  }

  unquote(): void {
    this.rubOut();
  }
}

export const literalNextAndFlush: Stage<AixPs2Tty> = (tty, typed, next) => {
  if (!tty.isNew) return next(typed);
  if (tty.literalNext) tty.trace?.({ type: 'command', command: 'quoted', why: 'lnext' });
  const cell = tty.literalNext ? typed | LITERAL : typed;
  const role = tty.roleOf(cell, ['lnext', 'discard']);
  tty.literalNext = role === 'lnext';
  if (role === 'discard') return toggleDiscard(tty, tty.newEcho, cell, () => (tty.bflag |= LOCAL.LFLUSHO));
  if (role) {
    tty.newEcho.literalNext();
    tty.restartOnAnyKey();
  } else next(cell);
  if (!tty.output.stoppedBy) tty.stopDiscarding();
};

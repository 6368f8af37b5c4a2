/** One or two plain sentences about a key, told from the events that it caused. */
import type { Machine, MachineEvent } from '../../machine.ts';
import type { Phrase } from '../types.ts';
import { backgroundStop, outputNews, signalSent, staircase, whatWasRead } from './aftermath.ts';
import { command, dropping, echoing, erasing, flow, flushing, mapping, role, storing } from './decisions.ts';
import { join, key, say, sentence, type Words } from './phrases.ts';
import { Scene, type EventOf } from './scene.ts';
import { arrival, fallingBehind, isUnheededParity, localEcho, mismatch } from './trouble.ts';

/** A sentence without its capital and full stop, or nothing. */
type Told = Words | undefined;

const clauses = (...parts: Told[]): Words => join(parts, '; ');

/** What there is to say of how the byte came, if not simply from a key. */
function origin({ byte, fault, faked }: EventOf<'input'>): Told {
  if (faked) return say`a program faked ${key(byte)}, as if it had been typed`;
  if (fault === 'break') return say`${{ key: 'BREAK' }} is no character: it holds the wire down for a whole frame`;
  return fault && say`the computer received ${arrival(byte, fault)}`;
}

/** A key that acts on the driver and is not kept. */
function action(answer: Scene): Words {
  const signal = signalSent(answer);
  const deed = dropping(answer) ?? erasing(answer) ?? command(answer) ?? signal ?? flow(answer);
  const remarkable = answer.first('echo', ({ style }) => !signal && style !== 'plain' && style !== 'caret');
  const echo = echoing(answer, remarkable, answer.first('erase') && 'it');
  return clauses(mapping(answer), deed, flushing(answer) ?? echo);
}

function heldEcho(scene: Scene): Told {
  const { output } = scene.machine.kernel.tty;
  if (!output.heldBy || output.length === 0 || scene.sent('out').length > 0) return undefined;
  return say`output is stopped, so nothing shows yet`;
}

/** With echo off, a program such as getty may show the key by itself. */
function ownEcho(scene: Scene, byte: number): Told {
  const wrote = scene.first('return', ({ call, value }) => call === 'write' && value === 1);
  if (!wrote || scene.sent('out')[0] !== byte) return undefined;
  return say`the program ${wrote.process} read ${key(byte)} and wrote it back by itself`;
}

/** A key that is kept for a program: what became of it, and then what is most worth adding. */
function keeping(scene: Scene, answer: Scene, store: EventOf<'store'>): Told[] {
  const cause = mapping(answer) ?? command(answer);
  const it = answer.first('map') ? say`it` : say`${key(store.byte)}`;
  const kept = storing(answer, store, it);
  const read = whatWasRead(scene);
  const echo = heldEcho(scene) ?? echoing(answer, answer.all('echo').at(-1));
  const news = localEcho(scene) ?? flow(answer) ?? backgroundStop(scene) ?? staircase(scene) ?? outputNews(scene);
  if (store.as === 'editable') return [clauses(cause, kept, echo), news];
  if (store.as === 'end of file') return [role(answer), clauses(kept, read)];
  const ended = cause && store.as === 'line end' ? say`${cause}, which ended the line` : clauses(cause, kept);
  const silent = answer.first('echo')?.style === 'none';
  const own = silent ? ownEcho(scene, store.byte) : undefined;
  if (own) return [echo, own];
  return [clauses(ended, read), silent && store.as === 'readable' ? clauses(echo, localEcho(scene)) : (news ?? echo)];
}

function aboutInput(scene: Scene, input: EventOf<'input'>): Told[] {
  const answer = scene.answerTo(input);
  const store = answer.first('drop') ? undefined : answer.first('store');
  const told = store ? keeping(scene, answer, store) : [role(answer), action(answer)];
  const [main, more] = told.filter((words) => words?.length);
  const lead = isUnheededParity(scene) ? undefined : (mismatch(scene, 'in') ?? origin(input));
  if (lead) return [lead, store ? main : (more ?? main)];
  return [main, mismatch(scene, 'out') ?? fallingBehind(scene) ?? more];
}

function aboutHangup(scene: Scene, { why }: EventOf<'hangup'>): Told[] {
  const signal = scene.first('signal', (event) => event.signal === 'SIGHUP');
  const lead = scene.because(why, say`losing the carrier counts as hanging up`);
  return [lead, signal && say`the driver sent SIGHUP to ${signal.process}, and threw away what was waiting`];
}

function tell(scene: Scene): Told[] {
  const [hangup, input] = [scene.first('hangup'), scene.first('input')];
  if (hangup) return aboutHangup(scene, hangup);
  if (input) return aboutInput(scene, input);
  return [mismatch(scene, 'in') ?? mismatch(scene, 'out') ?? fallingBehind(scene) ?? whatWasRead(scene)];
}

/** `events` run from a key, a break, a hangup or some garbage up to the next. More may follow in a later call. */
export function explain(events: readonly MachineEvent[], machine: Machine): Phrase[] {
  const told = tell(new Scene(events, machine));
  return join(
    told.map((words) => (words?.length ? sentence(words) : undefined)),
    ' ',
  );
}

/** Clauses about the wire and the terminal, which the driver knows nothing of. */
import type { Direction } from '../../line/events.ts';
import { formatFraming, type Fault, type Framing } from '../../line/framing.ts';
import { key, say, type Words } from './phrases.ts';
import type { Scene } from './scene.ts';

const FAULTS: Record<Fault, string> = { parity: 'a parity error', framing: 'a framing error', break: 'a break' };

/** A receiver looks only at the first stop bit, so their number is no disagreement. */
const disagree = ({ framing, sender }: { framing: Framing; sender: Framing }): boolean =>
  framing.baud !== sender.baud || framing.size !== sender.size || framing.parity !== sender.parity;

export function arrival(byte: number, fault: Fault | undefined): Words {
  return fault === 'break' ? say`a break` : say`${key(byte)}${fault && ` with ${FAULTS[fault]}`}`;
}

/** A terminal with no parity fails half of a host's checks, which means nothing until the driver acts on one. */
export function isUnheededParity(scene: Scene): boolean {
  const sample = scene.first('sample', ({ wire }) => wire === 'in');
  if (sample?.fault !== 'parity' || sample.sender.parity !== 'none' || !disagree(sample)) return false;
  const heeded =
    scene.first('drop', ({ reason }) => reason === 'damaged') ??
    scene.first('map', ({ why }) => why?.endsWith('PARMRK'));
  return !heeded && scene.sent('in').includes(sample.byte);
}

/** Garbage on one wire, with the settings of both its ends. */
export function mismatch(scene: Scene, wire: Direction): Words | undefined {
  const seen = (byte: number): number => (wire === 'out' ? scene.machine.terminal.sees(byte) : byte);
  const sent = scene.sent(wire).map(seen);
  const garbled = scene.first(
    'sample',
    (sample) => sample.wire === wire && disagree(sample) && (sample.fault || !sent.includes(seen(sample.byte))),
  );
  const heard = garbled ?? scene.first('noise', (noise) => noise.wire === wire && disagree(noise));
  if (!heard) return undefined;
  const [from, to] = wire === 'in' ? ['terminal', 'computer'] : ['computer', 'terminal'];
  const got = garbled ? arrival(garbled.byte, garbled.fault) : 'only noise';
  const [sends, listens] = [heard.sender, heard.framing].map(formatFraming);
  return say`the ${from} sends at ${sends} but the ${to} listens at ${listens}, so it heard ${got}`;
}

export function fallingBehind(scene: Scene): Words | undefined {
  const overrun = scene.first('overrun');
  if (overrun) return say`the computer sent faster than the terminal could show, so ${key(overrun.byte)} was lost`;
  const behind = scene.first('behind', ({ on }) => on);
  return behind && say`the terminal fell behind, and sent ${{ key: '^S' }} to ask for a pause`;
}

export function localEcho(scene: Scene): Words | undefined {
  const pressed = scene.first('key', (event) => event.localEcho);
  if (!pressed) return undefined;
  const twice = scene.first('echo', ({ style }) => style === 'plain');
  return say`the terminal’s local echo showed ${key(pressed.byte)} ${twice ? 'too, so you see it twice' : 'by itself'}`;
}

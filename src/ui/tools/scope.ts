/** Turns the wire's events into the shapes that the scope draws. */
import { byteName } from '../../tty/ascii.ts';
import type { Direction, ModemSignal } from '../../tty/line/events.ts';
import { bitTime, frameBits, stopPlace } from '../../tty/line/framing.ts';
import type { WireEvent } from '../../tty/worker/protocol.ts';

/** Where a tick lies across the screen. */
export type Across = (tick: number) => number;

const HIGH = 0;
const LOW = 18;

const edge = (x: number, level: number | boolean): string => `H${x.toFixed(1)}V${level ? HIGH : LOW}`;

export function wirePath(events: WireEvent[], wire: Direction, x: Across, end: number): string {
  const edges = events.map((event) => {
    if (event.type === 'break' && event.wire === wire)
      return edge(x(event.at), !event.on) + (event.ticks ? edge(x(event.at + event.ticks), 1) : '');
    if (event.type !== 'frame' || event.wire !== wire) return '';
    const bits = Array.from({ length: frameBits(event.framing) }, (_, bit) =>
      edge(x(event.at + bit * bitTime(event.framing)), (event.levels >> bit) & 1),
    );
    return bits.join('');
  });
  return `M0 ${HIGH}${edges.join('')}H${x(end)}`;
}

/** A tick mark wherever the receiver looked at the wire. */
export function samplePath(events: WireEvent[], wire: Direction, x: Across): string {
  return events
    .flatMap((event) => {
      if (event.type !== 'sample' || event.wire !== wire) return [];
      return Array.from(
        { length: stopPlace(event.framing) + 1 },
        (_, bit) => `M${x(event.start + (bit + 0.5) * bitTime(event.framing)).toFixed(1)} 7v4`,
      );
    })
    .join('');
}

/** What was sent, above the wire, and what was received if that is something else, below it. */
export function labels(events: WireEvent[], wire: Direction, x: Across): { x: number; y: number; text: string }[] {
  let sent: number | undefined;
  return events.flatMap((event) => {
    if (event.type === 'frame' && event.wire === wire)
      return [{ x: x(event.at), y: -4, text: byteName((sent = event.byte)) }];
    if (event.type !== 'sample' || event.wire !== wire || (event.byte === sent && !event.fault)) return [];
    return [{ x: x(event.start), y: 30, text: `got ${byteName(event.byte)}${event.fault ? `, ${event.fault}` : ''}` }];
  });
}

export function modemPath(events: WireEvent[], signal: ModemSignal, now: boolean, x: Across, end: number): string {
  const changes = events.flatMap((event) => (event.type === 'modem' && event.signal === signal ? [event] : []));
  const first = changes.length > 0 ? !changes[0].up : now;
  return `M0 ${first ? HIGH : LOW}${changes.map(({ at, up }) => edge(x(at), up)).join('')}H${x(end)}`;
}

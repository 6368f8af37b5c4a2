import type { Direction } from '../../line/events.ts';
import type { Machine, MachineEvent } from '../../machine.ts';
import type { Control, Settings } from '../../structs/settings.ts';
import type { Phrase } from '../types.ts';
import { join, say, type Words } from './phrases.ts';

export type EventOf<T extends MachineEvent['type']> = Extract<MachineEvent, { type: T }>;

/** With any of these, the driver has finished with the byte that came in. */
const AFTERWARDS: readonly MachineEvent['type'][] = ['input', 'sample', 'return', 'sleep', 'timeout', 'exit'];

/** A run of events, and the names that one system gives to their causes. */
export class Scene {
  constructor(
    readonly events: readonly MachineEvent[],
    readonly machine: Machine,
    private readonly settings: Settings = machine.settings,
  ) {}

  all<T extends MachineEvent['type']>(type: T): EventOf<T>[] {
    return this.events.filter((event): event is EventOf<T> => event.type === type);
  }

  first<T extends MachineEvent['type']>(type: T, fits?: (event: EventOf<T>) => unknown): EventOf<T> | undefined {
    return this.all(type).find(fits ?? (() => true));
  }

  /** The bytes that started along one wire. */
  sent(wire: Direction): number[] {
    return this.all('frame').flatMap((frame) => (frame.wire === wire ? frame.byte : []));
  }

  /** Only what the driver did at once about `start`. */
  answerTo(start: MachineEvent): Scene {
    const rest = this.events.slice(this.events.indexOf(start) + 1);
    const end = rest.findIndex(({ type }) => AFTERWARDS.includes(type));
    return new Scene([start, ...(end < 0 ? rest : rest.slice(0, end))], this.machine, this.settings);
  }

  /** The control for a flag, a value of a field or a role, if this system has one. */
  control(token: string): Control | undefined {
    const name = token.replace(/^-/, '');
    return this.settings.find(name) ?? this.settings.choices.get(name)?.control;
  }

  /** The control that `why` names first, or else plain words. */
  agent(why = '', otherwise = 'the driver'): Phrase {
    const control = this.control(why.split(' ')[0]);
    return control ? { control: control.name } : otherwise;
  }

  /** That control in brackets, or nothing. */
  aside(why: string | undefined): Words {
    const agent = this.agent(why, '');
    return agent ? say` (${agent})` : [];
  }

  /** "ICANON is on, so ...", for each single bit of `why` that this system has. */
  because(why = '', effect: Words): Words {
    const states = why.split(' ').map((token) => {
      const control = this.control(token);
      if (control?.kind !== 'flag' || control.flag.choices) return undefined;
      return say`${{ control: control.name }} is ${token.startsWith('-') ? 'off' : 'on'}`;
    });
    return join([join(states, ' and '), effect], ', so ');
  }
}

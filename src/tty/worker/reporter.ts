import type { Session } from '../scenario/session.ts';
import { Marks } from './marks.ts';
import type { Update, View } from './protocol.ts';
import { machineView, settingsView, systemInfo } from './views.ts';
import { Watcher } from './watcher.ts';

export interface Interests {
  trace: boolean;
  scope: boolean;
}

/** Says what has changed in one session since the page was last told. */
export class Reporter {
  readonly watcher: Watcher;
  readonly #marks = new Marks();
  #settings: string | undefined;
  #steps = 0;
  #events = 0;

  constructor(readonly session: Session) {
    this.watcher = new Watcher(session.machine);
    session.machine.terminal.screen = this.#marks;
  }

  /** What the terminal has drawn. It is sent at once, ahead of everything else. */
  drawn(): Update | undefined {
    const marks = this.#marks.take();
    return marks.length > 0 ? { marks } : undefined;
  }

  /** Only the first time: it does not change. */
  introduction(): Update | undefined {
    const { scenario, machine } = this.session;
    return this.#settings === undefined
      ? { system: systemInfo(scenario.system, machine), ...this.#changedSettings() }
      : undefined;
  }

  state(pace: Pick<View, 'span' | 'paused' | 'speed'>, { trace, scope }: Interests): Update {
    const { session, watcher } = this;
    const update: Update = {
      view: { ...machineView(session.machine), ...watcher.view, ...pace },
      ...this.#changedSettings(),
      log: { head: session.scenario, from: this.#steps, steps: session.steps.slice(this.#steps), tail: session.tail },
      trace: trace ? watcher.traceSince(this.#events) : undefined,
      scope: scope ? watcher.scope : undefined,
    };
    this.#steps = session.steps.length;
    if (trace) this.#events = watcher.trace.count;
    return update;
  }

  #changedSettings(): Update | undefined {
    const { scenario, machine } = this.session;
    const now = JSON.stringify([machine.settings.values, machine.line.modem, machine.terminal.id]);
    if (now === this.#settings) return undefined;
    this.#settings = now;
    return { settings: settingsView(scenario.system, machine) };
  }
}

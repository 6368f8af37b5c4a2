import { toMs } from '../line/clock.ts';
import type { MachineEvent } from '../machine.ts';
import { finish } from '../scenario/player.ts';
import type { Step } from '../scenario/schema.ts';
import type { Session } from '../scenario/session.ts';
import { keyOf, type Control } from '../structs/settings.ts';
import { ASIDES, Aside } from './aside.ts';
import { Attempt } from './attempt.ts';
import type { Fact } from './deeds.ts';
import { quotesOf } from './goal.ts';
import { wouldFinish } from './rehearsal.ts';
import type { Cue, Script } from './script.ts';
import { isSame, stanceOf, type Stance } from './stance.ts';
import { waysFor } from './ways.ts';
import { Witness } from './witness.ts';

/** The next useful thing. `watch`: the step is as good as done. `again`: it cannot be done from here. */
export type Next =
  | { kind: 'key'; key: string }
  | { kind: 'switch'; key: string; flags: string }
  | { kind: 'button'; label: string | undefined }
  | { kind: 'watch' | 'again' | 'end' };

export interface Caption {
  readonly text: string;
  readonly quotes: Record<string, string>;
}

/** A caption waits for the line to go quiet, but no longer than this, or than so many more keys. */
const PATIENCE_MS = 12_000;
const PATIENCE_KEYS = 24;
/** A session that has wandered this far is not worth rehearsing. */
const WANDER_ACTIONS = 300;
const WANDER_WORK = 40_000;

/** Follows one visitor through one scenario: it notices, explains, and knows what to light next. */
export class Docent {
  #attempt: Attempt | undefined;
  #said: { caption: Caption; stance: Stance } | undefined;
  /** The actions that would finish the step, as found when the log had this length. */
  #plan: { at: number; actions: Step[] | undefined } | undefined;
  #start = { actions: 0, work: 0 };
  #doneAt: { ms: number; actions: number } | undefined;
  readonly #witness: Witness;
  readonly #aside: Aside;
  readonly #shown: Control[];

  /** The session must have been played up to the cue at `index`. */
  constructor(
    readonly script: Script,
    readonly session: Session,
    public index: number,
  ) {
    this.#shown = script.switches.map(({ control }) => control);
    this.#witness = new Witness(session.machine, (fact) => this.#attempt?.add(fact));
    this.#aside = new Aside(session.machine);
    const { intro } = script.scenario.exhibit ?? {};
    const isFirst = script.cues.slice(0, index).every(({ by }) => by === 'set-up');
    if (intro && isFirst) this.#said = { caption: { text: intro, quotes: {} }, stance: this.#stance };
    this.#ask([]);
  }

  get cue(): Cue | undefined {
    return this.#attempt?.cue;
  }

  get next(): Next {
    const attempt = this.#attempt;
    if (!attempt) return { kind: 'end' };
    const actions = this.actions;
    if (actions?.length === 0) return { kind: 'watch' };
    if (attempt.cue.by === 'button') return { kind: 'button', label: attempt.cue.step.button };
    if (!actions) return { kind: 'again' };
    const [{ paste, flags = '' }] = actions;
    if (paste !== undefined) return { kind: 'key', key: paste };
    return { kind: 'switch', flags, key: keyOf(this.session.machine.settings.choice(flags).control) };
  }

  /** What would finish the step from here, or nothing if no such way is known. */
  get actions(): Step[] | undefined {
    const attempt = this.#attempt;
    if (!attempt || attempt.isDone()) return [];
    const { log, machine } = this.session;
    const known = this.#plan;
    // Waiting cannot finish a step once the line is quiet.
    const stale = known?.actions?.length === 0 && !machine.clock.busy;
    if (known?.at === log.length && !stale) return known.actions;
    const key = known?.actions?.[0]?.paste;
    const followed = key !== undefined && known?.at === log.length - 1 && log[known.at].step.paste === key;
    this.#plan = { at: log.length, actions: followed ? known.actions?.slice(1) : this.#findWay(attempt) };
    return this.#plan.actions;
  }

  /** The caption to show while this is lit. It goes when the machine is no longer as it describes. */
  captionBeside({ kind }: Next): Caption | undefined {
    if (this.#said && !isSame(this.#said.stance, this.#stance)) this.#said = undefined;
    if (kind === 'again') return undefined;
    const { text } = this.#aside;
    return text && kind !== 'watch' && kind !== 'end' ? { text, quotes: {} } : this.#said?.caption;
  }

  /** The machine has been put back on the path, and the script's letters have taken the place of the visitor's. */
  tellOfRetry(): void {
    if (this.script.cues.slice(0, this.index).some(({ by }) => by === 'keys')) this.#aside.text = ASIDES.retyped;
  }

  see(event: MachineEvent): void {
    this.#aside.see(event);
    this.#attempt?.see(event);
    this.#witness.see(event);
  }

  /** Takes the first of `actions` for the visitor. */
  act(): void {
    const action = this.actions?.at(0);
    if (!action || !this.#attempt) return;
    this.#attempt.pressed = true;
    finish(this.session.perform({ ...action, settle: false }));
    if (action.wait !== undefined) this.#plan = undefined;
  }

  /** Moves past every step that is done and has been seen to the end. */
  update(): void {
    while (this.#attempt?.isDone() && this.#hasSettled(this.#attempt.cue.step)) {
      const { cue, facts, leftOver } = this.#attempt;
      this.#say(cue, facts);
      this.index++;
      this.#ask(leftOver);
    }
    this.#aside.update();
  }

  get #stance(): Stance {
    return stanceOf(this.session.machine, this.#shown);
  }

  #say({ step, goal, after }: Cue, facts: readonly Fact[]): void {
    const text = step.caption;
    this.#said = text ? { caption: { text, quotes: quotesOf(goal, facts) }, stance: after } : undefined;
  }

  #hasSettled({ settle, expect }: Step): boolean {
    const { machine, log } = this.session;
    const ms = toMs(machine.clock.now);
    this.#doneAt ??= { ms, actions: log.length };
    if (!machine.clock.busy || settle === false || expect?.quiet === false) return true;
    return ms - this.#doneAt.ms > PATIENCE_MS || log.length - this.#doneAt.actions > PATIENCE_KEYS;
  }

  /** Runs any set-up, and starts on the next prompt. */
  #ask(leftOver: Fact[]): void {
    const { cues } = this.script;
    const first = this.index;
    this.#attempt = undefined;
    for (; cues.at(this.index)?.by === 'set-up'; this.index++) this.#setUp(cues[this.index]);
    const cue = cues.at(this.index);
    const carried = this.index === first && cue?.by === 'keys' ? leftOver : [];
    const { machine, log } = this.session;
    this.#attempt = cue && new Attempt(cue, this.#shown, machine, carried);
    this.#start = { actions: log.length, work: machine.work };
    this.#plan = undefined;
    this.#doneAt = undefined;
    this.#aside.clear();
  }

  #setUp(cue: Cue): void {
    const stillTrue = this.#said && isSame(this.#said.stance, this.#stance);
    finish(this.session.perform(cue.step));
    if (cue.step.caption) this.#say(cue, []);
    else if (this.#said && stillTrue) this.#said.stance = this.#stance;
  }

  #findWay(attempt: Attempt): Step[] | undefined {
    const { log, machine } = this.session;
    if (log.length > this.#scriptedActions + WANDER_ACTIONS || machine.work - this.#start.work > WANDER_WORK)
      return undefined;
    const typed = log.slice(this.#start.actions).map(({ step }) => step.paste ?? '');
    const ways = waysFor(attempt.cue, typed.join(''), machine).filter((way) => way.length > 0 || machine.clock.busy);
    return ways.find((way) => wouldFinish(this.session, attempt, way));
  }

  get #scriptedActions(): number {
    return this.script.cues.reduce((count, { step }) => count + (step.type?.length ?? 1), 0);
  }
}

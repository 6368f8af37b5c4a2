/** An exhibit that is open: its chapters, the docent of the present one, and what the page is told. */
import { chr } from '../ascii.ts';
import type { MachineEvent } from '../machine.ts';
import type { Sliced } from '../scenario/player.ts';
import type { Chapter, Scenario } from '../scenario/schema.ts';
import type { Session } from '../scenario/session.ts';
import { Docent, type Caption, type Next } from './docent.ts';
import { chaptersOf, scriptOf, type Script, type Switch } from './script.ts';
import { slownessOf } from './slow-motion.ts';
import type { Place } from './switches.ts';

/** A chapter, and the index of a step in it. */
export interface Bookmark {
  readonly chapter: number;
  readonly step: number;
}

export interface Progress {
  readonly at: Bookmark;
  /** How many times slow motion slows this line. */
  readonly slowness: number;
  readonly caption: Caption | undefined;
  readonly prompt: string | undefined;
  readonly next: Next;
  readonly switches: readonly Switch[];
  /** The parts of the way that this chapter is about. */
  readonly places: readonly (Place | 'telephone')[];
}

function placesOf({ switches, scenario }: Script): Progress['places'] {
  const asked = scenario.steps.filter(({ prompt }) => prompt);
  return [
    ...switches.map(({ place }) => place),
    ...(asked.some(({ terminal }) => terminal?.framing) ? ['wire' as const] : []),
    ...(asked.some(({ line }) => line?.startsWith('carrier')) ? ['telephone' as const] : []),
  ];
}

export class Showing {
  #chapter = 0;
  #docent: Docent | undefined;
  /** What was last lit, and in which step. */
  #lit: { step: number; next: Next } | undefined;

  private constructor(
    private readonly scenario: Scenario,
    private readonly scripts: readonly Script[],
  ) {}

  static *of(scenario: Scenario): Sliced<Showing> {
    const scripts: Script[] = [];
    for (const chapter of chaptersOf(scenario)) scripts.push(yield* scriptOf(chapter));
    return new Showing(scenario, scripts);
  }

  get docent(): Docent {
    return this.#docent as Docent;
  }

  get at(): Bookmark {
    return { chapter: this.#chapter, step: this.docent.index };
  }

  /** The chapter that the visitor is invited to, once this one is over. */
  get invitation(): Chapter | undefined {
    return this.docent.cue ? undefined : this.scenario.exhibit?.then?.[this.#chapter];
  }

  see(event: MachineEvent): void {
    const next = this.#lit?.next;
    if (event.type === 'key' && next?.kind === 'key' && next.key === chr(event.byte)) this.#lit = undefined;
    this.docent.see(event);
  }

  update(): void {
    this.docent.update();
  }

  /**
   * If the session has been replaced, as by a rewind, the visitor keeps their step. In a rush the light stays where
   * it is until its key is pressed or the step changes, since to find it a new place takes a rehearsal.
   */
  progressIn(session: Session, rush = false): Progress {
    if (session !== this.docent.session) this.follow(session, this.at);
    const { docent } = this;
    docent.update();
    const { script, cue, index } = docent;
    if (!rush || this.#lit?.step !== index) this.#lit = { step: index, next: docent.next };
    const { next } = this.#lit;
    return {
      at: this.at,
      slowness: slownessOf(session.machine),
      caption: docent.captionBeside(next),
      prompt: (this.invitation ?? cue?.step)?.prompt,
      next: this.invitation ? { kind: 'button', label: this.invitation.button } : next,
      switches: script.switches,
      places: placesOf(script),
    };
  }

  /** The first prompt of a chapter. */
  startOf(chapter: number): Bookmark {
    const { cues } = this.scripts[chapter];
    const first = cues.findIndex(({ by }) => by !== 'set-up');
    return { chapter, step: Math.max(0, first) };
  }

  /** The scenario that leaves a machine where a step expects it. */
  upTo({ chapter, step }: Bookmark): Scenario {
    const { scenario } = this.scripts[chapter];
    return { ...scenario, steps: scenario.steps.slice(0, step) };
  }

  follow(session: Session, { chapter, step }: Bookmark): void {
    this.#chapter = chapter;
    this.#lit = undefined;
    this.#docent = new Docent(this.scripts[chapter], session, step);
  }
}

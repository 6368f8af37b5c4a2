import type { Scenario } from '../tty/scenario/schema.ts';
import { LIMITS } from '../tty/scenario/limits.ts';
import { TOUR, exhibitNamed } from './exhibits/catalogue.ts';
import { Visit } from './exhibits/visit.svelte.ts';
import { messageOf, type Lab } from './lab.svelte.ts';
import { fromFragment, holdsSession } from './share/link.ts';

const USUAL_SYSTEM = 'aix-ps2';

/** A session, or an exhibit that was under way and starts again. */
export interface Saved {
  session: Scenario;
  stop?: number;
}

/** What the page has open: a free session or an exhibit, and how it came to. */
export class Playground {
  visit = $state.raw<Visit>();
  /** The stop of the tour that is open, counting from 0. */
  stop = $state<number>();
  /** The kiosk is playing by itself. */
  attracting = $state(false);
  /** Changes when all that the last visitor opened or typed must go. */
  visitor = $state(0);

  constructor(readonly lab: Lab) {}

  get saved(): Saved {
    const { visit, stop, lab } = this;
    return visit && (!visit.finished || stop !== undefined)
      ? { session: visit.scenario, stop }
      : { session: lab.session };
  }

  leaveExhibit(): void {
    this.visit?.end();
    [this.visit, this.stop] = [undefined, undefined];
  }

  async openSystem(system: string = USUAL_SYSTEM): Promise<void> {
    await this.lab.call('load', { version: 1, system, start: 'shell', steps: [] }, 'opening');
    this.leaveExhibit();
  }

  async openExhibit(exhibit: unknown, stop?: number, autoplay = false): Promise<Visit> {
    this.visit?.end();
    const visit = await Visit.begin(this.lab, exhibit, autoplay);
    this.visit?.end();
    [this.visit, this.stop, this.lab.message] = [visit, stop, ''];
    return visit;
  }

  openStop(stop: number): Promise<Visit> {
    return this.openExhibit(TOUR[stop], stop);
  }

  async replay(session: Scenario | string): Promise<void> {
    await this.lab.call('load', session, 'replay');
    this.leaveExhibit();
  }

  async openFile(file: File): Promise<void> {
    try {
      const bytes = new Uint8Array(await file.slice(0, LIMITS.bytes + 1).arrayBuffer());
      const { scenario, count } = await this.lab.call('check', bytes);
      await (scenario.exhibit ? this.openExhibit(scenario) : this.replay(scenario));
      this.lab.message = count > 1 ? `${file.name} holds ${count} scenarios. This is the first.` : '';
    } catch (error) {
      this.lab.message = `${file.name}: ${messageOf(error)}`;
    }
  }

  /** Opens a saved session, or what the address asks for. If that fails, it opens the usual system and says why. */
  async openAddress(query: URLSearchParams, hash: string, saved?: Saved): Promise<void> {
    const exhibit = query.get('exhibit');
    try {
      if (saved)
        await (saved.session.exhibit ? this.openExhibit(saved.session, saved.stop) : this.replay(saved.session));
      else if (holdsSession(hash)) await this.openLink(hash);
      else if (exhibit !== null) await this.openExhibit(exhibitNamed(exhibit));
      else await this.openSystem(query.get('system') ?? undefined);
    } catch (error) {
      await this.openSystem();
      this.lab.complain(error);
    }
  }

  async openLink(hash: string): Promise<void> {
    await this.replay(await fromFragment(hash));
  }
}

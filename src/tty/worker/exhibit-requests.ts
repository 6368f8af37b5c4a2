/** What the page can ask about an exhibit. */
import { runUntilQuiet } from '../exhibit/rehearsal.ts';
import { Showing, type Bookmark } from '../exhibit/showing.ts';
import type { Sliced } from '../scenario/player.ts';
import type { Scenario } from '../scenario/schema.ts';
import type { LiveSession } from './live-session.ts';

/** Starts a session that is where a step expects it. */
function* goTo(live: LiveSession, showing: Showing, at: Bookmark): Sliced {
  const scenario = showing.upTo(at);
  yield* live.replace(scenario, (session, listen) => {
    listen();
    return session.playAll(scenario.steps);
  });
  live.reporter.recent.forgetStory();
  showing.follow(live.session, at);
  live.showing = showing;
  live.held = false;
  live.resume();
}

export function* openExhibit(live: LiveSession, scenario: Scenario, at?: Bookmark): Sliced<Scenario> {
  const showing = yield* Showing.of(scenario);
  yield* goTo(live, showing, at ?? showing.startOf(0));
  return scenario;
}

/** Does the next useful thing for the visitor, whatever that is now. */
export function* doNext(live: LiveSession): Sliced {
  const { showing } = live;
  if (!showing) return;
  live.takeOver();
  live.resume();
  const { next, at } = showing.progressIn(live.session);
  if (showing.invitation) return yield* goTo(live, showing, showing.startOf(at.chapter + 1));
  if (next.kind === 'watch') return runUntilQuiet(live.session);
  // A button always works: if the visitor has left the path, the machine is first put back on it.
  if (next.kind !== 'key') live.landBytes();
  if (!showing.docent.actions) yield* goTo(live, showing, at);
  if (next.kind === 'again') showing.docent.tellOfRetry();
  else showing.docent.act();
}

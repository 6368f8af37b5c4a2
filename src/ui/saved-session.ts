/** Keeps the session across a reload of this tab. It is a scenario, stored with the address that it was made at. */
import type { Playground } from './playground.svelte.ts';

const KEY = 'ttylab.session';

/** The text of the session that was open at this address before a reload. */
export function savedSession(): string | undefined {
  try {
    const [{ type }] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
    const { address, session } = JSON.parse(sessionStorage.getItem(KEY) ?? '{}') as {
      address?: string;
      session?: unknown;
    };
    return type !== 'navigate' && address === location.href ? JSON.stringify(session) : undefined;
  } catch {
    // Storage may be forbidden, or hold something else.
    return undefined;
  }
}

export function saveOnLeaving(playground: Playground): void {
  function save(): void {
    try {
      sessionStorage.removeItem(KEY);
      // An exhibit that is under way starts again from its address.
      if (playground.visit && !playground.visit.finished && location.search.includes('exhibit=')) return;
      sessionStorage.setItem(KEY, JSON.stringify({ address: location.href, session: playground.lab.session }));
    } catch {
      // With no room or no storage, a reload starts afresh.
    }
  }
  addEventListener('pagehide', save);
  document.addEventListener('visibilitychange', save);
}

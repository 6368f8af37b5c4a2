import { tick } from 'svelte';
import type { TtyLabApi } from './api.ts';
import type { Lab } from './lab.svelte.ts';

/** The public methods, over whichever lab `whenReady` gives. Each resolves only when the page shows its outcome. */
export function drive(whenReady: () => Promise<Lab>, onLoad: () => void): Omit<TtyLabApi, 'ready'> {
  async function shown<T>(work: (lab: Lab) => Promise<T>): Promise<[T, Lab]> {
    const lab = await whenReady();
    const result = await work(lab);
    await tick();
    await lab.display.settled();
    return [result, lab];
  }
  const synced = async (): Promise<Lab> => (await shown((lab) => lab.call('sync')))[1];
  return {
    async load(scenario) {
      const [results] = await shown((lab) => lab.call('load', scenario, 'program'));
      onLoad();
      return results;
    },
    run: async (steps) => (await shown((lab) => lab.call('run', steps, true)))[0],
    screen: async () => (await synced()).display.text(),
    structs: async () => structuredClone((await synced()).settings?.structs ?? {}),
  };
}

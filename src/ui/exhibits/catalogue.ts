import type { Scenario } from '../../tty/scenario/schema.ts';

const FILES = import.meta.glob<Scenario>('../../../exhibits/*.json', { eager: true, import: 'default' });

/** Every exhibit, in order. Its file's name is its id. */
export const EXHIBITS: Scenario[] = Object.entries(FILES)
  .map(([path, scenario]) => ({ ...scenario, id: path.replace(/^.*\/|\.json$/g, '') }))
  .sort((a, b) => (a.exhibit?.order ?? Infinity) - (b.exhibit?.order ?? Infinity));

export const TOUR = EXHIBITS.filter(({ exhibit }) => exhibit?.tour);

export function exhibitNamed(name: string): Scenario {
  const found = EXHIBITS.find(({ id }) => id?.toLowerCase() === name.toLowerCase());
  if (!found)
    throw new Error(`There is no exhibit "${name.slice(0, 40)}". Try ${EXHIBITS.map(({ id }) => id).join(', ')}.`);
  return found;
}

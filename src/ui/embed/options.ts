/** The parts of an embed that can be shown beside the terminal. */
export const VIEWS = [
  'explanation',
  'keys',
  'keyboard',
  'settings',
  'path',
  'time',
  'panel',
  'trace',
  'scope',
  'processes',
  'line',
  'console',
] as const;
export type ViewName = (typeof VIEWS)[number];

export const listOf = (text: string | null): string[] => text?.split(/[\s,]+/).filter(Boolean) ?? [];

export function oneOf<Name extends string>(what: string, text: string, names: readonly Name[]): Name {
  const found = names.find((name) => name === text.trim().toLowerCase());
  if (!found) throw new Error(`unknown ${what} "${text.slice(0, 40)}"; use ${names.join(', ')}`);
  return found;
}

export const viewsOf = (text: string | null): ViewName[] =>
  listOf(text ?? 'explanation').map((name) => oneOf('view', name, VIEWS));

import { closest, distance } from 'fastest-levenshtein';
import { quote } from './ascii.ts';

/** Something that a person wrote cannot be used. The message names the cause and is fit to show. */
export class InputError extends Error {
  override name = 'InputError';
}

/** Runs `work`, and says where any mistake that it finds lies. */
export function within<T>(place: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${place}: ${error.message}`) : error;
  }
}

/** A short, printable sample of something that a person wrote. */
export function sample(value: unknown): string {
  const text = typeof value === 'string' ? value : (JSON.stringify(value) ?? 'nothing');
  const shown = quote(text.length > 40 ? `${text.slice(0, 40)}...` : text);
  return typeof value === 'string' ? shown : shown.slice(1, -1).replaceAll('\\"', '"');
}

export function unknownName(what: string, name: string, names: readonly string[]): InputError {
  const wanted = name.slice(0, 40).toLowerCase();
  const lowered = names.map((each) => each.toLowerCase());
  const nearest = closest(wanted, lowered) as string | undefined;
  if (nearest === undefined) return new InputError(`unknown ${what} ${sample(name)}`);
  const hint =
    distance(wanted, nearest) > wanted.length / 2 && names.length <= 8
      ? `use ${names.join(', ')}`
      : `did you mean "${names[lowered.indexOf(nearest)]}"?`;
  return new InputError(`unknown ${what} ${sample(name)}; ${hint}`);
}

/** The valid name that `name` spells, in either case. */
export function spelling<Name extends string>(what: string, name: string, names: readonly Name[]): Name {
  const wanted = name.trim().toLowerCase();
  const found = names.find((each) => each === name) ?? names.find((each) => each.toLowerCase() === wanted);
  if (found === undefined) throw unknownName(what, name, names);
  return found;
}

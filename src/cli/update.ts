/** `ttylab test --update`: writes results into a file as its expectations, and leaves the rest of its text alone. */
import { writeFileSync } from 'node:fs';
import type { Node } from 'jsonc-parser';
import { printable } from '../tty/ascii.ts';
import { InputError } from '../tty/input-error.ts';
import { differences } from '../tty/scenario/compare.ts';
import { encodingOf, type Encoding } from '../tty/scenario/file.ts';
import { expectationOf } from '../tty/scenario/expectation.ts';
import { messageOf, playFile, readBytes, type Outcome } from './files.ts';
import { asciiJson } from './run.ts';

interface Edit {
  readonly from: number;
  readonly to: number;
  readonly text: string;
}

const memberOf = (object: Node, key: string): Node | undefined =>
  object.children?.find(({ children }) => String(children?.[0].value).trim().toLowerCase() === key)?.children?.[1];

function editsFor(outcome: Outcome): Edit[] {
  if ('error' in outcome) return [];
  const { entry, scenario, results } = outcome;
  const root = entry.node as Node;
  const wrong = differences(scenario, results);
  return (memberOf(root, 'steps')?.children ?? []).flatMap((node, index) => {
    const step = scenario.steps[index];
    const keys = wrong.filter((each) => each.step === index + 1).map(({ key }) => key);
    const old = memberOf(node, 'expect');
    if (old?.children?.length && keys.length === 0) return [];
    const asText = ((memberOf(node, 'text') ?? memberOf(root, 'text'))?.value as boolean | undefined) ?? false;
    const text = asciiJson(expectationOf(step, results[index], asText, keys));
    const last = node.children?.at(-1) as Node;
    const from = entry.offset + (old ? old.offset : last.offset + last.length);
    return [{ from, to: from + (old?.length ?? 0), text: old ? text : `, "expect": ${text}` }];
  });
}

/** A scenario that cannot be updated is left as it is, and the others go ahead. */
function editsOrNone(outcome: Outcome): Edit[] {
  try {
    return editsFor(outcome);
  } catch (error) {
    console.log(`not updated: ${outcome.label}: ${printable(messageOf(error))}`);
    return [];
  }
}

function encode(text: string, encoding: Encoding): Buffer {
  if (!encoding.startsWith('utf-16')) return Buffer.from(text);
  const bytes = Buffer.from(text, 'utf16le');
  return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}

export function updateFile(path: string): void {
  if (path === '-') throw new InputError('--update needs a file, not standard input');
  const edits = [...playFile(path)].flatMap(editsOrNone);
  if (edits.length === 0) return;
  const bytes = readBytes(path);
  const encoding = encodingOf(bytes);
  const text = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  const start = text.startsWith('\ufeff') ? 1 : 0;
  const pieces = edits.map(
    (edit, index) => text.slice(index > 0 ? start + edits[index - 1].to : 0, start + edit.from) + edit.text,
  );
  try {
    writeFileSync(path, encode(pieces.join('') + text.slice(start + edits[edits.length - 1].to), encoding));
  } catch (error) {
    throw new InputError(`${path}: cannot be written (${(error as NodeJS.ErrnoException).code})`);
  }
  console.log(`updated ${edits.length} steps in ${printable(path)}`);
}

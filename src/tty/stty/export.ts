/** A line's state, written out for use elsewhere. Only names and numbers of ours go into it, never raw text. */
import { DEL, caret, chr } from '../ascii.ts';
import type { Struct } from '../kernel/calls/call.ts';
import type { Control, Settings } from '../structs/settings.ts';
import { flagNames, nameOf, type Shape, type Value } from '../structs/shape.ts';
import type { Dialect } from './dialect.ts';
import { characters, flagRows, flagWordOf } from './report.ts';
import { baudOf } from './words.ts';

function sttyValue(dialect: Dialect, control: Control, value: number): string {
  if (control.kind !== 'char') return String(value);
  if (value === dialect.disabled) return 'undef';
  if (value === DEL) return "'^?'";
  return value > DEL || /[' !\\]/.test(chr(value)) ? `0x${value.toString(16)}` : `'${caret(value)}'`;
}

/** A command that gives any line of this system the same settings. */
export function asSttyCommand(dialect: Dialect, settings: Settings): string {
  const numbers = Object.entries({ line: 'c_line', length: 'c_length', rows: 'ws_row', columns: 'ws_col' });
  const discipline = settings.find('discipline');
  const words = [
    baudOf(settings),
    ...(discipline ? [{ OTTYDISC: 'old', NTTYDISC: 'new' }[settings.chosen(discipline) ?? ''] ?? 'netldisc'] : []),
    ...flagRows(dialect, settings).flatMap((row) => row.map((flag) => flagWordOf(dialect, settings, flag))),
    ...characters(dialect, settings).map(
      ([word, control]) => `${word} ${sttyValue(dialect, control, settings.get(control))}`,
    ),
    ...numbers.flatMap(([word, name]) => {
      const control = settings.find(name);
      return control && (settings.get(control) > 0 || dialect.layout === 'system-v')
        ? [`${word} ${settings.get(control)}`]
        : [];
    }),
  ];
  return `stty ${words.join(' ')}`;
}

const octal = (byte: number): string => `0${byte.toString(8).padStart(2, '0')}`;

function assignments(target: string, shape: Shape, value: Value): string[] {
  switch (shape.kind) {
    case 'struct':
      return Object.entries(shape.fields).flatMap(([name, each]) =>
        assignments(`${target}.${name}`, each, (value as Record<string, Value>)[name]),
      );
    case 'chars':
      return shape.slots.map(({ name }, index) => `${target}[${name}] = ${octal((value as number[])[index])};`);
    case 'flags':
      return [`${target} = ${flagNames(shape, value as number).join(' | ') || '0'};`];
    case 'number':
      return [`${target} = ${nameOf(shape.names, value as number) ?? (value as number)};`];
    case 'char':
      return [`${target} = ${octal(value as number)};`];
    default:
      return [];
  }
}

function statements({ name, shape, set }: Struct, value: Value): string[] {
  const declaration = shape.kind === 'struct' ? `static struct ${name} ${name};` : `int ${name};`;
  const call = set === 'tcsetattr' ? `tcsetattr(fd, TCSADRAIN, &${name})` : `ioctl(fd, ${set}, &${name})`;
  const body = [declaration, ...assignments(name, shape, value), `if (${call} < 0) return -1;`];
  return ['{', ...body.map((line) => `    ${line}`), '}'];
}

/** A C function that does the same. */
export function asC(dialect: Dialect, settings: Settings): string {
  const headers = ['sys/ioctl.h', dialect.layout === 'berkeley' ? 'sgtty.h' : 'termios.h'];
  const body = [...dialect.structs.flatMap((struct) => statements(struct, settings.values[struct.name])), 'return 0;'];
  return [
    ...headers.map((header) => `#include <${header}>`),
    '',
    'int set_line(int fd)',
    '{',
    ...body.map((line) => `    ${line}`),
    '}',
    '',
  ].join('\n');
}

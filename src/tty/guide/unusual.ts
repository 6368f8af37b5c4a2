/** What is odd in someone's own Linux settings, and what they would notice. */
import { caret } from '../ascii.ts';
import type { Control, Settings } from '../structs/settings.ts';
import { after, flagWordOf } from '../stty/report.ts';
import { SYSTEMS } from '../systems/index.ts';
import { topicOf } from './lookup.ts';

export interface Unusual {
  readonly control: string;
  readonly now: string;
  readonly sane: string;
  readonly effect: string;
}

/** `stty sane` leaves the rest of these as it finds them. */
const USUAL = 'sane ixon -istrip -inpck -parmrk -parenb -parodd -cmspar cs8 -cstopb -crtscts';

/** The symptom of each flag when it stands the unusual way. */
const SYMPTOMS: Partial<Record<string, string>> = {
  BRKINT: 'A break does not interrupt. That is harmless in a terminal window.',
  ISTRIP: 'Accented letters and binary data lose their top bit as they arrive.',
  IGNCR: 'The Return key does nothing. ^J still ends a line.',
  ICRNL: 'Return shows as ^M and does not end the line. ^J does.',
  IXON: '^S and ^Q reach the program, and do not pause output. Many people prefer that.',
  IUTF8: 'Erase takes back whole UTF-8 characters. That is right for most terminals today.',
  OPOST: 'Output forms a staircase: each line starts where the last one ended.',
  ONLCR: 'Output forms a staircase: each line starts where the last one ended.',
  CSIZE: 'Characters have fewer than 8 bits. Unless the other end agrees, you get garbage.',
  CREAD: 'Nothing that you type arrives.',
  PARENB: 'Each character has a parity bit. Unless the other end agrees, you get garbage.',
  CRTSCTS: 'Output waits for CTS. On a cable without that wire, nothing may be sent.',
  ISIG: '^C, ^\\ and ^Z do not stop a program.',
  ICANON: 'Programs get each key at once, and Backspace does not erase. Shells and editors do this while they run.',
  ECHO: 'You cannot see what you type.',
  ECHOE: 'Erased characters stay on the screen.',
  ECHOK: 'Killing a line leaves it on the screen, with no new row.',
  ECHOKE: 'Killing a line leaves it on the screen.',
  ECHOCTL: 'Control keys are echoed as they are, so you see no ^C.',
  IEXTEN: '^W, ^R and ^V are plain data.',
};

const { stty, disabled } = SYSTEMS.linux;

function shown(settings: Settings, control: Control): string {
  const value = settings.get(control);
  if (control.kind === 'flag') return flagWordOf(stty, settings, control);
  if (control.kind === 'number') return String(value);
  return value === disabled ? 'undef' : caret(value);
}

function effectOf(settings: Settings, control: Control, now: string, sane: string): string {
  const { meaning, about, ignored } = topicOf('linux', control).explanation;
  if (ignored) return 'Nothing: Linux ignores it.';
  if (control.kind !== 'char') return SYMPTOMS[control.name] ?? about;
  if (settings.get(control) === disabled) return `No key does this: ${meaning}.`;
  return `The key for "${meaning}" is ${now}${sane === 'undef' ? '' : `, not ${sane}`}.`;
}

export function unusualSettings(settings: Settings): Unusual[] {
  const usual = after(stty, settings, USUAL);
  return usual.controls
    .filter((control) => usual.get(control) !== settings.get(control))
    .map((control) => {
      const [now, sane] = [shown(settings, control), shown(usual, control)];
      return { control: control.name, now, sane, effect: effectOf(settings, control, now, sane) };
    });
}

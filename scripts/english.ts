import { keyOf, type Text } from '../src/language/text.ts';
import { ASIDES } from '../src/tty/exhibit/aside.ts';
import { GLOSSARY } from '../src/tty/guide/story/glossary.ts';
import { WORDS as CUTAWAY } from '../src/ui/cutaway/words.ts';
import { WORDS as EXHIBITS } from '../src/ui/exhibits/words.ts';
import { WORDS as TERMINAL } from '../src/ui/terminal/words.ts';
import { WORDS as VISIT } from '../src/ui/visit/words.ts';

const texts: Text[] = [
  ...[VISIT, EXHIBITS, ASIDES, CUTAWAY, TERMINAL].flatMap((words) => Object.values<Text>(words)),
  ...GLOSSARY.flatMap(({ term, meaning }) => [term, meaning]),
];

/** All that the visit says outside its exhibits, as a language file. `ttylab build` holds other languages against it. */
export const ENGLISH_TEXTS: Record<string, Text> = Object.fromEntries(texts.map((text) => [keyOf(text), text]));

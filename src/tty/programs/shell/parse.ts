import { InputError } from '../../input-error.ts';
import type { OpenMode } from '../../kernel/file.ts';

export interface Command {
  readonly words: string[];
  readonly redirects: { readonly mode: OpenMode; readonly path: string }[];
}

export interface Pipeline {
  readonly commands: Command[];
  readonly background: boolean;
}

type Token = { readonly operator: string } | { readonly word: string };

const MODES: Record<string, OpenMode | undefined> = { '<': 'read', '>': 'create', '>>': 'append' };
const TOKEN = /[ \t]+|(>>|&&|\|\||[;|&<>])|((?:[^ \t;|&<>'"\\]|\\[^]|'[^']*'|"(?:[^"\\]|\\[^])*")+)|([^])/gy;

function unquote(word: string): string {
  return word.replace(
    /\\([^])|'([^']*)'|"((?:[^"\\]|\\[^])*)"/g,
    (_, escaped?: string, single?: string, double?: string) => {
      return escaped ?? single ?? double?.replace(/\\(["\\])/g, '$1') ?? '';
    },
  );
}

function tokenize(line: string): Token[] {
  return [...line.matchAll(TOKEN)].flatMap(([, operator, word, stray]: (string | undefined)[]): Token[] => {
    if (stray) throw new InputError(`unmatched ${stray}`);
    if (operator === '&&' || operator === '||') throw new InputError(`this shell has no ${operator}; use ;`);
    if (operator) return [{ operator }];
    return word === undefined ? [] : [{ word: unquote(word) }];
  });
}

/** Splits a line into pipelines. A mistake anywhere throws, so that none of the line runs. */
export function parse(line: string): Pipeline[] {
  const tokens = [...tokenize(line), { operator: 'the end of the line' }];
  const pipelines: Pipeline[] = [];
  let commands: Command[] = [];
  let command: Command = { words: [], redirects: [] };
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    const mode = 'operator' in token ? MODES[token.operator] : undefined;
    if ('word' in token) command.words.push(token.word);
    else if (mode) {
      const target = tokens[++index];
      if (!('word' in target)) throw new InputError(`a file name must follow ${token.operator}`);
      command.redirects.push({ mode, path: target.word });
    } else if (command.words.length > 0 || command.redirects.length > 0) {
      commands.push(command);
      command = { words: [], redirects: [] };
      if (token.operator === '|') continue;
      pipelines.push({ commands, background: token.operator === '&' });
      commands = [];
    } else if (commands.length > 0 || token.operator === '|' || token.operator === '&') {
      throw new InputError(`a command is missing before ${token.operator}`);
    }
  }
  return pipelines;
}

#!/usr/bin/env node
import { parseArgs } from 'node:util';
import manifest from '../../package.json' with { type: 'json' };
import { printable } from '../tty/ascii.ts';
import { InputError, unknownName } from '../tty/input-error.ts';
import { runFiles } from './run.ts';
import { serve } from './serve.ts';
import { testFiles } from './test.ts';

const HELP = `ttylab: the Unix terminal driver as it was around 1990

  ttylab [--port N]               serve the playground on 127.0.0.1
  ttylab run [--json] FILE...     play scenarios, and print what happened
  ttylab test [--update] FILE...  compare scenarios with what they expect
  ttylab --help | --version

FILE is a .json or .jsonl scenario file, or - for standard input.
Exit status: 0 if all is well, 1 if a scenario failed, 2 for a wrong command.`;

const OPTIONS = {
  port: { type: 'string' },
  json: { type: 'boolean' },
  update: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

/** Each command, and the one option that it takes. */
const COMMANDS: Record<string, string> = { serve: 'port', run: 'json', test: 'update' };

function checkOptionNames(args: string[]): void {
  const names = Object.keys(OPTIONS).map((name) => `--${name}`);
  for (const token of parseArgs({ args, options: OPTIONS, strict: false, tokens: true }).tokens) {
    if (token.kind === 'option' && !Object.hasOwn(OPTIONS, token.name))
      throw unknownName('option', token.rawName, names);
  }
}

async function main(args: string[]): Promise<number> {
  checkOptionNames(args);
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const [command = 'serve', ...files] = positionals;
  if (values.help || values.version) {
    console.log(values.help ? HELP : manifest.version);
    return 0;
  }
  if (!Object.hasOwn(COMMANDS, command)) throw unknownName('command', command, ['run', 'test']);
  const stray = Object.keys(values).find((option) => option !== COMMANDS[command]);
  if (stray) throw new InputError(`--${stray} does not go with this command; see ttylab --help`);
  if (command === 'serve') return serve(values.port);
  if (files.length === 0) throw new InputError(`${command} needs a scenario file`);
  return command === 'run' ? runFiles(files, values.json ?? false) : testFiles(files, values.update ?? false);
}

// A reader such as `head` may leave early.
process.stdout.on('error', () => process.exit());

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof InputError) && !(error as NodeJS.ErrnoException).code?.startsWith('ERR_PARSE_ARGS'))
    throw error;
  console.error(`ttylab: ${printable((error as Error).message)}`);
  process.exitCode = 2;
}

/**
 * Builds xterm.js from its source, without the parts that we never reach.
 * That leans on its internals, so package.json pins its version, and e2e/glass.spec.ts checks what is left.
 */
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { build } from 'esbuild';
import type { Plugin } from 'vite';

const SOURCE = join(dirname(createRequire(import.meta.url).resolve('@xterm/xterm/package.json')), 'src');

const LEFT_OUT = [
  // The page takes every key before xterm.js can.
  ['Keyboard', 'CompositionHelper', 'MoveToCell'],
  // A terminal of 1990 has no links.
  ['Linkifier', 'OscLinkProvider'],
  // Only options and methods that we do not use turn these on.
  ['AccessibilityManager', 'DecorationService', 'BufferDecorationRenderer', 'OverviewRulerRenderer'],
  ['CharacterJoinerService'],
  // These bring in much of VS Code, and have small replacements.
  ['Viewport', 'vs/base/browser/dom', 'vs/base/common/event'],
].flat();

async function bundle(): Promise<string> {
  const filter = new RegExp(`(^|/)(${LEFT_OUT.join('|')})$`);
  const path = resolve('scripts/xterm/stand-ins.js');
  const { outputFiles } = await build({
    entryPoints: [join(SOURCE, 'browser/public/Terminal.ts')],
    nodePaths: [SOURCE],
    alias: { 'vs/nls': join(SOURCE, 'vs/patches/nls.ts') },
    plugins: [{ name: 'stand-ins', setup: (build) => build.onResolve({ filter }, () => ({ path })) }],
    tsconfigRaw: { compilerOptions: { experimentalDecorators: true, useDefineForClassFields: false } },
    // Its private members start with an underscore.
    mangleProps: /^_[a-z]/,
    minify: true,
    legalComments: 'none',
    bundle: true,
    format: 'esm',
    write: false,
  });
  return outputFiles[0].text;
}

export const smallXterm: Plugin = {
  name: 'small-xterm',
  enforce: 'pre',
  resolveId: (id) => (id === '@xterm/xterm' ? '\0xterm' : undefined),
  load: (id) => (id === '\0xterm' ? bundle() : undefined),
};

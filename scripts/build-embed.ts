/** Builds embed.js: one script that holds the element, the engine, the styles and the exhibits. */
import { minify } from '@swc/core';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { globSync } from 'tinyglobby';
import { build, normalizePath, type Plugin, type Rolldown } from 'vite';
import type { Step } from '../src/tty/scenario/schema.ts';
import { BARE } from './bare.ts';
import { cutFonts } from './fonts.ts';
import { SVELTE_OPTIONS } from './svelte-options.ts';
import { withoutDescriptions } from './without-descriptions.ts';

const BANNER = '/*! ttylab, MIT. NOTICES.md, beside this file, has the licences of all that it holds. */';

/** The worker as one function. The embed makes a worker from its text, or calls it in the page, and so holds it once. */
const engineAsFunction: Plugin = {
  name: 'engine-as-function',
  resolveId: (id) => (id === 'virtual:engine' ? `\0${id}` : undefined),
  async load(id) {
    if (id !== '\0virtual:engine') return undefined;
    const lib = { entry: 'src/tty/worker/main.ts', formats: ['iife' as const], name: 'engine' };
    const [{ output }] = (await build({
      ...BARE,
      plugins: [withoutDescriptions()],
      build: { write: false, lib },
    })) as Rolldown.RolldownOutput[];
    return `export default function engine(self) {${output[0].code}}`;
  },
};

const NOT_IN_AN_EMBED = ['note', 'order', 'tour', 'finding'];

/** Leaves out of our exhibits what only their readers, their tests and the tour use. Without `until`, `expect` is a goal. */
const leanExhibits: Plugin = {
  name: 'lean-exhibits',
  enforce: 'pre',
  transform(json, id) {
    if (!/\/exhibits\/[^/]+\.json$/.test(id)) return undefined;
    return JSON.stringify(JSON.parse(json), function (this: Step, key: string, value: unknown) {
      const isForTests = key === 'expect' && this.until && this.expect?.quiet === undefined;
      return isForTests || NOT_IN_AN_EMBED.includes(key) ? undefined : value;
    });
  },
};

/** Puts the built styles into the script. Each element adopts them, which a strict policy allows. */
const sheetInScript: Plugin = {
  name: 'sheet-in-script',
  enforce: 'post',
  async generateBundle(_, bundle) {
    const sheet = bundle['embed.css'] as Rolldown.OutputAsset;
    const script = bundle['embed.js'] as Rolldown.OutputChunk;
    // A second pass, by SWC, makes it about 4 kB smaller when gzipped.
    const { code } = await minify(script.code, { module: true, ecma: 2022, compress: { passes: 3 }, mangle: true });
    script.code = `${BANNER}\nconst BUILT_SHEET = ${JSON.stringify(String(sheet.source))};\n${code}`;
    delete bundle['embed.css'];
  },
};

/** A docs site may import the embed while it renders on a server. There, none of it runs. */
const ONLY_IN_A_PAGE = { intro: 'if (typeof customElements !== "undefined") {', outro: '}' };

/** The styles are alone in their shadow root, so a component's class need only differ from the other components'. */
function shortClassNames(): (component: { filename: string }) => string {
  const files = globSync('src/ui/**/*.svelte').sort();
  return ({ filename }) => `s${files.findIndex((file) => normalizePath(filename).endsWith(file))}`;
}

export async function buildEmbed(): Promise<void> {
  await build({
    ...BARE,
    plugins: [
      svelte({ configFile: false, compilerOptions: { ...SVELTE_OPTIONS, cssHash: shortClassNames() } }),
      leanExhibits,
      engineAsFunction,
      sheetInScript,
    ],
    json: { namedExports: false },
    define: { 'process.env.NODE_ENV': '"production"' },
    build: {
      outDir: 'dist/site',
      emptyOutDir: false,
      lib: { entry: 'src/ui/embed/index.ts', formats: ['es'], fileName: 'embed' },
      rolldownOptions: {
        checks: { bundlerTimings: false },
        output: { minify: true, comments: false, codeSplitting: false, ...ONLY_IN_A_PAGE },
      },
    },
  });
}

/** The old terminals' fonts, which a page with embeds may add. */
export async function buildLettering(): Promise<void> {
  const rolldownOptions = { input: 'src/ui/terminal/lettering.css', output: { assetFileNames: '[name][extname]' } };
  await build({ ...BARE, base: './', plugins: [cutFonts], build: { outDir: 'dist/site/lettering', rolldownOptions } });
}

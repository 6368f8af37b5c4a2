import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { cutFonts } from './scripts/fonts.ts';
import { WORKERS } from './scripts/site-workers.ts';
import { SVELTE_OPTIONS } from './scripts/svelte-options.ts';

/** The site. scripts/build.ts adds the embed and the package. */
export default defineConfig({
  base: './',
  plugins: [
    svelte({ configFile: false, compilerOptions: SVELTE_OPTIONS }),
    cutFonts,
    VitePWA({
      // src/ui/session/updates.ts registers it, and decides when a new version takes over.
      injectRegister: false,
      registerType: 'prompt',
      manifest: {
        name: 'ttylab',
        short_name: 'ttylab',
        theme_color: '#f4f0e6',
        background_color: '#f4f0e6',
        icons: [{ src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' }],
      },
      strategies: 'injectManifest',
      srcDir: 'src/ui/session',
      filename: 'sw.ts',
      injectManifest: {
        rollupFormat: 'iife',
        globPatterns: ['index.html', 'assets/*', 'languages/*', '*.svg'],
        // The parsers are fetched only by the doctor.
        globIgnores: ['assets/*.wasm'],
      },
    }),
  ],
  worker: WORKERS,
  // The loader of the doctor's parsers holds an eval, which our grammars never reach.
  build: {
    outDir: 'dist/site',
    chunkSizeWarningLimit: 700,
    rolldownOptions: { checks: { bundlerTimings: false, eval: false } },
  },
});

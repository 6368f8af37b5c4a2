import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';

/** The site. scripts/build.ts adds the embed and the package. */
export default defineConfig({
  base: './',
  plugins: [
    svelte({ configFile: false }),
    VitePWA({
      injectRegister: 'script-defer',
      registerType: 'autoUpdate',
      manifest: {
        name: 'ttylab',
        short_name: 'ttylab',
        theme_color: '#f4f0e6',
        background_color: '#f4f0e6',
        icons: [{ src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' }],
      },
      workbox: {
        globPatterns: ['index.html', 'assets/*', '*.svg'],
        ignoreURLParametersMatching: [/./],
        navigateFallback: null,
        clientsClaim: true,
        skipWaiting: true,
      },
    }),
  ],
  build: { outDir: 'dist/site', chunkSizeWarningLimit: 700 },
});

import { defineConfig } from '@playwright/test';
import { installChromium } from './scripts/chromium.ts';

export default defineConfig({
  testDir: 'e2e',
  globalSetup: './e2e/servers.ts',
  fullyParallel: true,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  snapshotPathTemplate: 'e2e/screenshots/{arg}{ext}',
  use: {
    baseURL: process.env.SITE,
    viewport: { width: 1440, height: 900 },
    serviceWorkers: 'block',
    launchOptions: { executablePath: installChromium() },
  },
});

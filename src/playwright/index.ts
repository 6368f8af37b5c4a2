/** The package `ttylab/playwright`: Playwright's `test` and `expect`, with a `ttylab` fixture and matchers. */
import { test as base } from '@playwright/test';
import { TtyLab } from './ttylab.ts';

export { expect } from './matchers.ts';
export { TtyLab };

export const test = base.extend<{ ttylab: TtyLab }>({
  ttylab: ({ page }, use) => use(new TtyLab(page)),
});

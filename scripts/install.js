/** Installs the packages if they are missing or older than the lock file. It runs before any of them exists. */
import { execSync } from 'node:child_process';
import { statSync } from 'node:fs';

const changed = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (changed('node_modules/.package-lock.json') < Math.max(1, changed('package-lock.json'))) {
  // Standard output is kept for what was asked for.
  execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', { stdio: ['ignore', 2, 2] });
}

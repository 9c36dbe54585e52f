// All that finding and installing a browser needs from the system, so that tests can stand in.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const SECOND = 1000;
const MINUTE = 60 * SECOND;

/** With no standard input, nothing can wait for an answer. */
function run([program, ...words], options) {
  const stdio = ['ignore', 'inherit', 'inherit'];
  return spawnSync(program, words, { stdio, ...options }).status === 0;
}

function download() {
  const playwright = [process.execPath, require.resolve('@playwright/test/cli')];
  // Playwright tries five times, and by default waits 30 seconds for a silent server each time.
  const env = { PLAYWRIGHT_DOWNLOAD_CONNECTION_TIMEOUT: String(5 * SECOND), ...process.env };
  run([...playwright, 'install', '--no-shell', 'chromium'], { env, timeout: 5 * MINUTE });
}

/** Playwright does not export this folder, but tells where in it its own Chromium would be. */
function playwrightCache() {
  const { chromium } = require('@playwright/test');
  try {
    return /^(.*)[\\/]chromium-\d+[\\/]/.exec(chromium.executablePath())?.[1];
  } catch {
    // Playwright has no download for this system.
    return undefined;
  }
}

export const thisMachine = {
  platform: process.platform,
  env: process.env,
  isRoot: process.getuid?.() === 0,
  exists: (path) => existsSync(path),
  list: (folder, options) => (existsSync(folder) ? readdirSync(folder, options) : []),
  read: (file) => (existsSync(file) ? readFileSync(file, 'utf8') : ''),
  /** Runs a quick command silently. */
  succeeds: (command) => run(command, { stdio: 'ignore', timeout: 30 * SECOND }),
  run,
  download,
  playwrightCache,
  say: (line) => console.error(line),
};

import { rmSync } from 'node:fs';
import { onTestFinished } from 'vitest';
import { scratchFolder } from '../databases/servers.js';

/** An empty folder, removed when the test ends. */
export function temporaryFolder() {
  const folder = scratchFolder();
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

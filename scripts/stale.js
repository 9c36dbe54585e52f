import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const root = join(import.meta.dirname, '..');
const changedAt = (path) => statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;

export const COMMAND = 'dist/cli/main.js';

/** Whether a source is newer than dist/, or there is no build. */
export function isStale() {
  const sources = readdirSync(join(root, 'src'), { recursive: true }).map((file) =>
    join('src', file),
  );
  const builtAt = changedAt(COMMAND);
  return [...sources, 'package-lock.json'].some((file) => changedAt(file) > builtAt);
}

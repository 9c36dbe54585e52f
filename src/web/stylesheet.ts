import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { shipped } from '../base/shipped.js';

/** The asset that no shipped file holds. A file of this name in `DATA_DIR/public` replaces it. */
export const STYLESHEET = 'site.css';

/** The files of `styles/` as one. The order of their names is the order of the cascade. */
export function shippedStylesheet(): string {
  const folder = shipped('styles');
  return readdirSync(folder)
    .filter((name) => name.endsWith('.css') && !name.startsWith('.'))
    .sort()
    .map((name) => readFileSync(join(folder, name), 'utf8'))
    .join('\n');
}

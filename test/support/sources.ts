import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The product's own files under a folder whose names end like this, without tests. */
export function sourcesIn(folder: string, ending: string): { file: string; text: string }[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith(ending) && !name.endsWith('.test.ts'))
    .map((name) => join(folder, name))
    .map((file) => ({ file, text: readFileSync(file, 'utf8') }));
}

export const templates = () => [...sourcesIn('views', '.eta'), ...sourcesIn('decorators', '.eta')];

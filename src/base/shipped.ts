import { fileURLToPath } from 'node:url';

/** The path of a folder or file that ships in the package, beside `src/` and `dist/`. */
export function shipped(name: string): string {
  return fileURLToPath(new URL(`../../${name}`, import.meta.url));
}

import { createRequire } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';

/** What Node needs to run one of our modules in a process of its own, built or from source. */
export function nodeArguments(module: URL): string[] {
  const path = fileURLToPath(module);
  if (!import.meta.url.endsWith('.ts')) return [path];
  const loader = pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href;
  return ['--import', loader, path.replace(/\.js$/, '.ts')];
}

// Where a worker thread begins when the program runs from src/. It needs its own TypeScript loader,
// which takes seconds, so it runs the build instead where that is up to date.
import { workerData } from 'node:worker_threads';
import { isStale } from './stale.js';

const [src, dist] = ['../src/', '../dist/'].map((path) => new URL(path, import.meta.url).href);
const modules = ['entry', 'module'].filter((key) => key in workerData);

if (modules.every((key) => workerData[key].startsWith(src)) && !isStale()) {
  for (const key of modules) workerData[key] = workerData[key].replace(src, dist);
} else {
  (await import('tsx/esm/api')).register();
}
await import(workerData.entry);

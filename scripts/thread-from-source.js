// Where a worker thread begins when the program runs from src/: it needs its own TypeScript loader.
import { workerData } from 'node:worker_threads';
import { register } from 'tsx/esm/api';

register();
await import(workerData.entry);

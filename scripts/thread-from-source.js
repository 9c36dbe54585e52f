// Where a worker thread begins when the program runs from src/: it needs its own TypeScript loader.
import { register } from 'tsx/esm/api';

register();
await import('../src/platform/jobs/thread-entry.js');

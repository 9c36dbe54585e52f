// The worker thread of `createReaderThread`. It answers each query in turn, and ends on null.
import { parentPort, workerData } from 'node:worker_threads';
import { lowerThreadPriority } from '../../../base/low-priority.js';
import type { Value } from './driver.js';
import { connectSqlite } from './sqlite-connection.js';

lowerThreadPriority();
const connection = connectSqlite((workerData as { file: string }).file, true);

parentPort?.on('message', (query: { sql: string; values?: Value[] } | null) => {
  if (!query) {
    connection.close();
    parentPort?.close();
    return;
  }
  try {
    parentPort?.postMessage(connection.run(query.sql, query.values));
  } catch {
    parentPort?.postMessage(undefined);
  }
});

// A process of its own: the file comes on standard input, and its rows go to standard output.
// SheetJS holds a whole workbook and trusts its sizes, so a crafted one must be able to die alone.
import { once } from 'node:events';
import { buffer } from 'node:stream/consumers';
import { Worker } from 'node:worker_threads';
import { Refusal, TooLarge } from '../../base/errors.js';
import { FILE_LIMITS } from '../sheet.js';
import { tablesIn } from './html.js';
import { CONVERTER_LIMITS, REFUSALS } from './protocol.js';

const BATCH_ROWS = 300;

// The heap's limit does not count buffers, and the parser never yields: so another thread watches.
const WATCHDOG = `
  const { memory, milliseconds } = require('node:worker_threads').workerData;
  setInterval(() => {
    const isOver = process.memoryUsage.rss() > memory || process.uptime() * 1000 > milliseconds;
    if (isOver) process.kill(process.pid, 'SIGKILL');
  }, 5);`;

async function print(value: unknown): Promise<void> {
  if (!process.stdout.write(`${JSON.stringify(value)}\n`)) await once(process.stdout, 'drain');
}

async function convert(bytes: Buffer, kind: string | undefined): Promise<void> {
  const worksheets =
    kind === 'html'
      ? tablesIn(String(bytes)).map((rows, i) => ({ name: String(i + 1), rows }))
      : (await import('./parse.js')).worksheetsIn(kind === 'xml' ? String(bytes) : bytes);
  if (worksheets.length > FILE_LIMITS.columns) throw new TooLarge('sheets.tooComplex');
  for (const { name, rows } of worksheets) {
    await print(name);
    const batch = [];
    for (const row of rows) {
      if (row.cells.length > 0 && batch.push(row) >= BATCH_ROWS) await print(batch.splice(0));
    }
    await print(batch);
  }
}

const watchdog = new Worker(WATCHDOG, { eval: true, workerData: CONVERTER_LIMITS, execArgv: [] });
await once(watchdog, 'online');
watchdog.unref();
try {
  await convert(await buffer(process.stdin), process.argv[2]);
} catch (error) {
  const key = error instanceof Refusal ? error.key : 'sheets.damaged';
  const found = Object.entries(REFUSALS).find(([known]) => known === key);
  process.exitCode = found?.[1] ?? REFUSALS['sheets.tooComplex'];
}

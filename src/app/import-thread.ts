// The worker thread of an import that a page started. Like a command, it wires its own services.
import { systemClock } from '../base/clock.js';
import { createLog } from '../base/log.js';
import { openDatabase } from '../platform/db/open.js';
import type { ThreadContext } from '../platform/jobs/thread.js';
import type { ImportOrder } from './import-order.js';
import { createServices } from './services.js';

export async function work(input: ImportOrder, { signal }: ThreadContext): Promise<void> {
  const { BASE_URL: address } = input.settings;
  const settings = { ...input.settings, BASE_URL: address ? new URL(address) : undefined };
  const log = createLog(settings.LOG_LEVEL);
  const db = await openDatabase({ url: settings.DATABASE_URL, pool: { size: 2 }, log });
  try {
    const { imports } = createServices({ settings, db, log, clock: systemClock }).exchange;
    const { actor, id, file } = input.task;
    if (file) await imports.run(actor, id, await imports.open(file.path, file.options), { signal });
    else await imports.finishUndo(actor, id, { signal });
  } finally {
    await db.close();
  }
}

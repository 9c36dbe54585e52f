import { createServices, type Services } from '../../src/app/services.js';
import { systemClock } from '../../src/base/clock.js';
import { createLog } from '../../src/base/log.js';
import { readSettings } from '../../src/base/settings.js';
import { installAuditTriggers } from '../../src/platform/db/audit-triggers.js';
import { migrate } from '../../src/platform/db/migrate.js';
import { openDatabase } from '../../src/platform/db/open.js';

/** The settings that say where a library is. */
export type Home = Record<'DATA_DIR' | 'DATABASE_URL', string>;

/** Brings a library up to date, without the backup that the commands make first. */
export async function withServices<T>(
  home: Home,
  work: (services: Services) => Promise<T>,
): Promise<T> {
  const db = await openDatabase({ url: home.DATABASE_URL });
  try {
    await migrate(db);
    await installAuditTriggers(db);
    const settings = readSettings(home);
    return await work(
      createServices({ db, settings, clock: systemClock, log: createLog('error') }),
    );
  } finally {
    await db.close();
  }
}

/** What is left for later, such as the index of descriptions, would run beside what is timed. */
export async function finishJobs({ catalogue, platform }: Services): Promise<void> {
  await catalogue.extraFields.catchUp();
  await catalogue.filing.catchUp();
  await platform.jobs.runDue();
}

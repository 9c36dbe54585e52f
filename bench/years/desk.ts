import { setTimeout } from 'node:timers/promises';
import { percentile } from '../rounds.js';
import { atMost, heading, row } from '../site/report.js';
import type { OldSite } from './old-site.js';
import { timed } from './timed.js';

const PAUSE_MS = 50;
const IDLE_MS = 3000;

export type LongWork = Record<string, () => Promise<unknown>>;

/** Lends and takes back without a rest, as the admin, who has no limit. */
async function openDesk({ db, staff }: OldSite) {
  const { id } = await db.query
    .selectFrom('users')
    .select('id')
    .where('screen_name', '=', 'staff')
    .executeTakeFirstOrThrow();
  const copies = await db.query
    .selectFrom('copies')
    .select(['id', 'barcode'])
    .where('state', '=', 'available')
    .where('book_id', 'not in', db.query.selectFrom('holds').select('book_id'))
    .orderBy('id')
    .limit(2000)
    .execute();
  let scans = 0;

  /** A scan is its POST and the page after it. The database says whether it was carried out. */
  async function scan(): Promise<{ ms: number; isDone: boolean }> {
    const { id: copyId, barcode } = copies[(scans >> 1) % copies.length]!;
    const lends = scans++ % 2 === 0;
    const sent = await timed(staff, '/desk', { scan: barcode, borrower: lends ? String(id) : '' });
    const page = await timed(staff, sent.location ?? '/desk');
    const copy = db.query.selectFrom('copies').select('state').where('id', '=', copyId);
    const { state } = await copy.executeTakeFirstOrThrow();
    const isDone = page.status === 200 && state === (lends ? 'on_loan' : 'available');
    return { ms: sent.ms + page.ms, isDone };
  }

  return async (work: () => Promise<unknown>) => {
    let isOver = false;
    const working = work().finally(() => (isOver = true));
    const times = [];
    let failed = 0;
    while (!isOver) {
      const { ms, isDone } = await scan();
      if (!isDone) failed++;
      // A stall also delays the scans that would have come meanwhile, so it counts for them too.
      times.push(ms);
      for (let wait = ms - PAUSE_MS; wait >= PAUSE_MS; wait -= PAUSE_MS) times.push(wait);
      await Promise.race([setTimeout(PAUSE_MS), working]);
    }
    await working;
    return { times, failed };
  };
}

export async function timeDesk(site: OldSite, works: LongWork, title: string): Promise<void> {
  const during = await openDesk(site);
  const idle = async () => (await during(() => setTimeout(IDLE_MS))).times;
  const columns = [
    'during',
    'which took, s',
    'failed',
    'longest, ms',
    'idle, ms',
    'busy, ms',
    'ratio',
  ];
  heading(title, ...columns);
  await idle();
  let before = await idle();
  for (const [name, work] of Object.entries(works)) {
    const start = performance.now();
    const { times, failed } = await during(work);
    const seconds = (performance.now() - start) / 1000;
    const after = await idle();
    const [usual, slowed] = [percentile([...before, ...after], 0.95), percentile(times, 0.95)];
    const ratio = failed > 0 ? Infinity : slowed / usual;
    row([name, seconds, failed, percentile(times, 1), usual, slowed, ratio], atMost(5));
    before = after;
  }
}

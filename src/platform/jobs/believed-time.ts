import type { Clock, Instant } from '../../base/clock.js';
import { counter } from '../db/counters.js';
import type { Database } from '../db/database.js';

export interface BelievedTime {
  /** The last time that the library took for true. 0 before its first start. */
  believedAt: Instant;
  /** How long it has run since with a clock that it doubts. */
  waitedMs: number;
}

export interface BelievedTimeStore {
  read(): Promise<BelievedTime>;
  believe(now: Instant): Promise<void>;
  setWaited(ms: number): Promise<void>;
}

const BELIEVED = 'clock:believed';
const WAITED = 'clock:waited';

export function createBelievedTimeStore(db: Database): BelievedTimeStore {
  const [believed, waited] = [counter(db, BELIEVED), counter(db, WAITED)];
  const both = db.query.selectFrom('counters').selectAll().where('name', 'in', [BELIEVED, WAITED]);

  return {
    async read() {
      const rows = await both.execute();
      const valueOf = (name: string) => rows.find((row) => row.name === name)?.value ?? 0;
      return { believedAt: valueOf(BELIEVED), waitedMs: valueOf(WAITED) };
    },
    believe: (now) =>
      db.transaction(async () => {
        await believed.set(now);
        await waited.set(0);
      }),
    setWaited: (ms) => waited.set(ms),
  };
}

/**
 * A time that has surely come, even if the clock has jumped ahead. Whatever deletes by age outside
 * a schedule goes by this.
 */
export async function surelyPast(db: Database, clock: Clock): Promise<Instant> {
  const { believedAt } = await createBelievedTimeStore(db).read();
  return Math.min(believedAt || Infinity, clock.now());
}

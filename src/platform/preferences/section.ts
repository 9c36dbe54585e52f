import { SECOND } from '../../base/clock.js';
import type { EditCheck } from '../../base/errors.js';
import type { Database } from '../db/database.js';
import { createPreferenceStore } from './store.js';

const FRESH_FOR = SECOND;

/** A feature's share of what the admin chooses. Its service checks who may change it. */
export interface PreferenceSection<T> {
  /** Cached for a second, since every page asks: another process's change shows that late. */
  get(this: void): Promise<T>;
  set(changes: Partial<T>, check?: EditCheck<T>): Promise<void>;
  /** Works one out from the saved value, under its lock. */
  change<Name extends keyof T & string>(
    name: Name,
    next: (saved: T[Name]) => Promise<T[Name]>,
  ): Promise<void>;
}

/** Each is stored as `SECTION.NAME`. One that was never set has its default. */
export function preferenceSection<T extends object>(
  db: Database,
  section: string,
  defaults: T,
): PreferenceSection<T> {
  const store = createPreferenceStore(db);
  let cached: { values: T; at: number } | undefined;
  let generation = 0;

  function forget(): void {
    cached = undefined;
    generation += 1;
  }

  async function read(): Promise<T> {
    const stored = await store.all();
    const entries = Object.entries(defaults).map(([name, fallback]: [string, unknown]) => {
      const key = `${section}.${name}`;
      return [name, key in stored ? stored[key] : fallback];
    });
    return Object.fromEntries(entries) as T;
  }

  function lock(names: string[]): Promise<void> {
    db.afterCommit(forget);
    db.afterRollback(forget);
    return store.lock(
      names.map((name) => [`${section}.${name}`, defaults[name as keyof T] ?? null]),
    );
  }

  return {
    async get() {
      if (cached && performance.now() - cached.at < FRESH_FOR) return cached.values;
      const startedIn = generation;
      const values = await read();
      if (startedIn === generation) cached = { values, at: performance.now() };
      return values;
    },

    set: (changes, check) =>
      db.transaction(async () => {
        const given = Object.entries(changes).filter(([, value]) => value !== undefined);
        await lock(given.map(([name]) => name));
        check?.(await read());
        for (const [name, value] of given) await store.set(`${section}.${name}`, value);
      }),

    change: (name, next) =>
      db.transaction(async () => {
        await lock([name]);
        await store.set(`${section}.${name}`, await next((await read())[name]));
      }),
  };
}

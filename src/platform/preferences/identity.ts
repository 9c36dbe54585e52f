import { randomBytes } from 'node:crypto';
import type { Database } from '../db/database.js';
import { createPreferenceStore } from './store.js';

const NAME = 'identity';

/** A random id that tells this library from any other. A backup keeps it. */
export interface Identity {
  /** It is made when it is first needed. */
  get(): Promise<string>;
  /** None if nothing has needed it yet. */
  peek(): Promise<string | undefined>;
}

export function createIdentity(db: Database): Identity {
  const store = createPreferenceStore(db);
  const peek = async () => (await store.all())[NAME] as string | undefined;

  async function make(): Promise<string> {
    await store.lock([[NAME, randomBytes(6).toString('hex')]]);
    return (await peek()) as string;
  }
  return { peek, get: async () => (await peek()) ?? db.transaction(make) };
}

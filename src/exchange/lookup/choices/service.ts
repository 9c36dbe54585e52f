import { requireRole, type Actor } from '../../../base/access.js';
import { Invalid, type EditCheck } from '../../../base/errors.js';
import type { Database } from '../../../platform/db/database.js';
import { preferenceSection } from '../../../platform/preferences/section.js';
import type { Choices } from './schema.js';

export interface ServiceChoices {
  get(this: void): Promise<Choices>;
  set(actor: Actor, changes: Partial<Choices>, check?: EditCheck<Choices>): Promise<void>;
}

/** Open Library alone, since it is the one that answers without a key or an address. */
const DEFAULTS: Choices = {
  order: ['openLibrary'],
  contact: null,
  googleBooksKey: null,
  openLibraryUrl: null,
  googleBooksUrl: null,
  sruUrl: null,
  sruIndex: null,
  sruSchema: null,
};

export function createChoices(db: Database, endPauses: () => Promise<void>): ServiceChoices {
  const stored = preferenceSection(db, 'lookup', DEFAULTS);

  return {
    get: stored.get,

    async set(actor, changes, check) {
      requireRole(actor, 'admin');
      const { order, sruUrl } = { ...(await stored.get()), ...changes };
      if (order.includes('sru') && !sruUrl) {
        throw new Invalid('lookup.services.sruNeedsAddress', {}, 'sruUrl');
      }
      await db.transaction(async () => {
        await stored.set(changes, check);
        // A new key or address has a quota of its own.
        await endPauses();
      });
    },
  };
}

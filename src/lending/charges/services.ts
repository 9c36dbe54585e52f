import type { Calendar, Day } from '../../base/calendar.js';
import type { Clock } from '../../base/clock.js';
import type { CopyEvents } from '../../catalogue/copies/events.js';
import type { Copies } from '../../catalogue/copies/service.js';
import type { UserEvents } from '../../people/users/events.js';
import type { Database } from '../../platform/db/database.js';
import type { Preferences } from '../../platform/preferences/service.js';
import type { Borrowers } from '../borrowers/service.js';
import type { RuleService } from '../rules/service.js';
import { createBilling, type Billing } from './billing.js';
import { createLedger } from './ledger.js';
import { createChargeLists, type ChargeLists } from './lists.js';
import { createCharges, type Charges } from './service.js';
import { createChargeSettings, type ChargeSettings } from './settings.js';
import { createChargeStore } from './store.js';

export interface Money {
  settings: ChargeSettings;
  billing: Billing;
  charges: Charges;
  lists: ChargeLists;
  makeAnonymous(before: Day): Promise<void>;
}

interface Needs {
  db: Database;
  clock: Clock;
  calendar: Calendar;
  preferences: Preferences;
  rules: RuleService;
  borrowers: Borrowers;
  copies: Copies;
  userEvents: UserEvents;
  copyEvents: CopyEvents;
}

export function createMoney(needs: Needs): Money {
  const { db, clock, calendar, rules, borrowers, copies, userEvents, copyEvents } = needs;
  const store = createChargeStore(db);
  const ledger = createLedger(store, clock, calendar);
  const settings = createChargeSettings(needs, store);
  const billing = createBilling({ store, ledger, settings, rules });

  userEvents.renewed.listen(async ({ actor, userId, noteFee }) => {
    noteFee(await billing.membership(actor, userId));
  });
  userEvents.deleting.listen(({ userId, deletionId }) => store.keep(userId, deletionId));
  userEvents.broughtBack.listen(({ userId, deletionId }) => store.restore(userId, deletionId));

  // A copy is also found on its own form, in a stock-take and by an import.
  copyEvents.changed.listen(async ({ actor, changes }) => {
    const found = changes.filter(
      (change) => change.kind === 'edited' && change.edits.some(isFinding),
    );
    for (const { id } of await copies.withBarcodes(found.map(({ barcode }) => barcode))) {
      await billing.found(actor, id);
    }
  });

  return {
    settings,
    billing,
    charges: createCharges({ db, store, ledger, settings, borrowers }),
    lists: createChargeLists(db, store, settings),
    makeAnonymous: (before) => store.makeAnonymous(before),
  };
}

function isFinding({ field, after }: { field: string; after: unknown }): boolean {
  return field === 'state' && (after === 'available' || after === 'reference');
}

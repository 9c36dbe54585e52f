import { requireRole, type Actor } from '../../base/access.js';
import type { Clock } from '../../base/clock.js';
import { Conflict, NotFound, type EditCheck } from '../../base/errors.js';
import type { Activity } from '../../platform/activity/service.js';
import type { Database } from '../../platform/db/database.js';
import { ForeignKeyViolation, UniqueViolation } from '../../platform/db/errors.js';
import type { Places } from '../places/service.js';
import { isShelfState, type Copy, type CopyState, type NewCopy, type ShelfState } from './copy.js';
import { createCopyStore } from './store.js';

class BarcodeTaken extends Conflict {
  constructor() {
    super('copies.barcode.taken', {}, 'barcode');
  }
}

/** What is missing or null stays as it is. */
interface CopyChanges {
  barcode?: string | null;
  /** A place's name. */
  place?: string | null;
  state?: ShelfState | null;
}

export interface Copies {
  add(actor: Actor, bookId: number, copy: NewCopy): Promise<Copy>;
  /** The state of a copy that is on loan or held cannot be changed here. */
  update(actor: Actor, id: number, changes: CopyChanges, check?: EditCheck<Copy>): Promise<Copy>;
  /** Moves a place's copies to another, and deletes it. */
  mergePlaces(actor: Actor, fromPlaceId: number, toPlaceId: number): Promise<void>;
  remove(actor: Actor, id: number): Promise<Copy>;
  get(id: number): Promise<Copy>;
  ofBooks(bookIds: number[]): Promise<Copy[]>;
  withBarcodes(barcodes: string[]): Promise<Copy[]>;

  // Steps in another service's change, which that service counts as the activity.
  addMany(actor: Actor, copies: (NewCopy & { bookId: number })[]): Promise<Copy[]>;
  removeMany(actor: Actor, ids: number[]): Promise<void>;
  moveToPlace(actor: Actor, bookIds: number[], place: string): Promise<void>;
  moveToBook(actor: Actor, fromBookId: number, toBookId: number): Promise<void>;

  // For lending, which checks its own callers.
  lock(id: number): Promise<Copy>;
  circulate(id: number, state: CopyState): Promise<void>;
}

interface Needs {
  db: Database;
  clock: Clock;
  places: Places;
  activity: Activity;
}

const STEP = { propagation: 'mandatory' } as const;

export function createCopies({ db, clock, places, activity }: Needs): Copies {
  const store = createCopyStore(db);

  async function get(id: number): Promise<Copy> {
    const copy = await store.byId(id);
    if (!copy) throw new NotFound();
    return copy;
  }

  async function lock(id: number): Promise<Copy> {
    await store.lock(id);
    return get(id);
  }

  /** The letter keeps them apart from the plain numbers that a library may have on labels. */
  async function freeBarcodes(count: number, given: Set<unknown>): Promise<string[]> {
    let free: string[] = [];
    while (free.length < count) {
      const length = count - free.length;
      const first = (await store.reserveNumbers(length)) - length + 1;
      const barcodes = Array.from({ length }, (_, i) => `B${String(first + i).padStart(6, '0')}`);
      const taken = new Set((await store.withBarcodes(barcodes)).map(({ barcode }) => barcode));
      free = free.concat(barcodes.filter((barcode) => !taken.has(barcode) && !given.has(barcode)));
    }
    return free;
  }

  const addMany: Copies['addMany'] = (actor, newCopies) =>
    db.transaction(async () => {
      requireRole(actor, 'librarian');
      const unlabelled = newCopies.filter(({ barcode }) => !barcode).length;
      const given = new Set(newCopies.map(({ barcode }) => barcode));
      const generated = (await freeBarcodes(unlabelled, given)).reverse();

      const byName = new Map<string | null, { id: number; name: string }>();
      const copies: Omit<Copy, 'id'>[] = [];
      for (const { bookId, barcode, place: name = null, state = 'available' } of newCopies) {
        const place = byName.get(name) ?? (await places.named(actor, name));
        byName.set(name, place);
        const label = barcode || generated.pop() || '';
        copies.push({
          bookId,
          barcode: label,
          placeId: place.id,
          place: place.name,
          state: isShelfState(state) ? state : 'available',
        });
      }

      return store.insert(copies, clock.now()).catch((error: unknown) => {
        if (error instanceof UniqueViolation) throw new BarcodeTaken();
        throw error instanceof ForeignKeyViolation ? new NotFound() : error;
      });
    }, STEP);

  const removeMany: Copies['removeMany'] = (actor, ids) =>
    db.transaction(async () => {
      requireRole(actor, 'librarian');
      await store.delete(ids).catch((error: unknown) => {
        throw error instanceof ForeignKeyViolation ? new Conflict('copies.onLoan') : error;
      });
    }, STEP);

  return {
    get,
    lock,
    circulate: (id, state) => db.transaction(() => store.setState(id, state), STEP),
    addMany,
    removeMany,
    ofBooks: (bookIds) => store.ofBooks(bookIds),
    withBarcodes: (barcodes) => store.withBarcodes(barcodes),

    add: (actor, bookId, copy) =>
      db.transaction(async () => {
        const [added] = await addMany(actor, [{ ...copy, bookId }]);
        await activity.record(actor, 'book');
        return added as Copy;
      }),

    update: (actor, id, { barcode, place, state }, check) =>
      db.transaction(async () => {
        requireRole(actor, 'librarian');
        const copy = await lock(id);
        check?.(copy);
        if (state && !isShelfState(copy.state)) throw new Conflict('copies.inUse', { ...copy });
        const placeId = place ? (await places.named(actor, place)).id : copy.placeId;
        await store
          .update({
            ...copy,
            placeId,
            barcode: barcode ?? copy.barcode,
            state: state ?? copy.state,
          })
          .catch((error: unknown) => {
            throw error instanceof UniqueViolation ? new BarcodeTaken() : error;
          });
        await activity.record(actor, 'book');
        return get(id);
      }),

    mergePlaces: (actor, fromPlaceId, toPlaceId) =>
      db.transaction(async () => {
        requireRole(actor, 'librarian');
        await store.moveAll(fromPlaceId, (await places.get(toPlaceId)).id);
        await places.remove(actor, fromPlaceId);
      }),

    remove: (actor, id) =>
      db.transaction(async () => {
        const copy = await get(id);
        await removeMany(actor, [id]);
        await activity.record(actor, 'book');
        return copy;
      }),

    async moveToPlace(actor, bookIds, name) {
      await store.moveToPlace(bookIds, (await places.named(actor, name)).id);
    },

    async moveToBook(actor, fromBookId, toBookId) {
      requireRole(actor, 'librarian');
      await store.moveToBook(fromBookId, toBookId);
    },
  };
}

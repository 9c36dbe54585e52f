import { requireRole, type Actor } from '../../base/access.js';
import { Conflict, NotFound, StaleEdit, type Message } from '../../base/errors.js';
import type { Database } from '../../platform/db/database.js';
import { ForeignKeyViolation, UniqueViolation } from '../../platform/db/errors.js';
import { preferenceSection } from '../../platform/preferences/section.js';
import type { Preferences } from '../../platform/preferences/service.js';
import { USUAL_LOAN_DAYS, type Place, type PlaceDetails } from './place.js';
import { createPlaceStore } from './store.js';

/** Where something was kept once. */
interface FormerPlace {
  placeId: number;
  place: string;
}

export interface Places {
  all(): Promise<Place[]>;
  withCopyCounts(): Promise<(Place & { copies: number })[]>;
  get(id: number): Promise<Place>;
  /** The period that a new place starts with. Null is no due date. */
  usualLoanDays(): Promise<number | null>;
  setUsualLoanDays(actor: Actor, loanDays: number | null): Promise<void>;
  /** The place of that name, which is made if it is new. With no name, the library's first. */
  named(actor: Actor, name: string | null): Promise<Place>;
  add(actor: Actor, details: PlaceDetails): Promise<Place>;
  /** Open loans keep their due days. */
  update(actor: Actor, id: number, version: number, details: PlaceDetails): Promise<Place>;
  /** Refused while it has copies. */
  remove(actor: Actor, id: number, version?: number): Promise<Place>;
  /** Undoes a delete. */
  putBack(this: void, actor: Actor, place: Place): Promise<Message[]>;
  /** Follows a place that was renamed. For one that is gone, it finds or makes one of its name. */
  findAgain(
    actor: Actor,
    former: FormerPlace[],
  ): Promise<{ placeOf: (one: FormerPlace) => Place; remarks: Message[] }>;
}

export function createPlaces({
  db,
  preferences,
}: {
  db: Database;
  preferences: Preferences;
}): Places {
  const store = createPlaceStore(db);
  const usual = preferenceSection<Pick<Place, 'loanDays'>>(db, 'places', {
    loanDays: USUAL_LOAN_DAYS,
  });
  const findOrMake = async (name: string) => store.findOrInsert({ name, ...(await usual.get()) });

  async function get(id: number): Promise<Place> {
    const place = await store.byId(id);
    if (!place) throw new NotFound();
    return place;
  }

  return {
    get,
    all: () => store.all(),
    usualLoanDays: async () => (await usual.get()).loanDays,

    async setUsualLoanDays(actor, loanDays) {
      requireRole(actor, 'admin');
      await usual.set({ loanDays });
    },

    async withCopyCounts() {
      const counts = await store.countCopies();
      return (await store.all()).map((place) => ({ ...place, copies: counts.get(place.id) ?? 0 }));
    },

    async named(actor, name) {
      requireRole(actor, 'librarian');
      if (name) return findOrMake(name);
      return (
        (await store.oldest()) ?? findOrMake((await preferences.wording()).t('copies.firstPlace'))
      );
    },

    async add(actor, details) {
      requireRole(actor, 'librarian');
      return get(await store.insert(details).catch(explain));
    },

    async update(actor, id, version, details) {
      requireRole(actor, 'librarian');
      const isSaved = await store.update(id, version, details).catch(explain);
      const place = await get(id);
      if (!isSaved) throw new StaleEdit();
      return place;
    },

    async remove(actor, id, version) {
      requireRole(actor, 'librarian');
      const place = await get(id);
      if (place.version !== (version ?? place.version)) throw new StaleEdit();
      await store.delete(id).catch(explain);
      return place;
    },

    async putBack(actor, place) {
      requireRole(actor, 'librarian');
      const isBack = await store.reinsert(place);
      return isBack ? [] : [{ key: 'undo.placeTaken', values: { name: place.name } }];
    },

    async findAgain(actor, former) {
      requireRole(actor, 'librarian');
      const byId = new Map((await store.all()).map((place) => [place.id, place]));
      const remarks: Message[] = [];
      for (const { placeId, place: name } of former) {
        if (byId.has(placeId)) continue;
        const place = await findOrMake(name);
        if (!byId.has(place.id)) remarks.push({ key: 'undo.placeRemade', values: { name } });
        byId.set(placeId, place).set(place.id, place);
      }
      return { placeOf: ({ placeId }) => byId.get(placeId) as Place, remarks };
    },
  };
}

function explain(error: unknown): never {
  if (error instanceof UniqueViolation) throw new Conflict('places.name.taken', {}, 'name');
  throw error instanceof ForeignKeyViolation ? new Conflict('places.hasCopies') : error;
}

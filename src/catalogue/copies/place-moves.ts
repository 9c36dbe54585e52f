import { requireRole, type Actor } from '../../base/access.js';
import type { Message } from '../../base/errors.js';
import type { Undoable } from '../../platform/undo/service.js';
import type { Place } from '../places/place.js';
import { editOf } from './change.js';
import type { Copy } from './copy.js';
import { STEP, type CopyNeeds } from './needs.js';
import type { CopyStore } from './store.js';

export interface PlaceMoves {
  /** A step in another service's change. A new name makes a place. Counts the copies that moved. */
  moveToPlace(actor: Actor, ids: number[], name: string): Promise<{ count: number; place: string }>;
  /** Deletes a place, after moving its copies to another, if one is given. */
  removePlace(
    actor: Actor,
    id: number,
    toPlaceId?: number | null,
    version?: number,
  ): Promise<Undoable<Place>>;
}

interface Moved {
  toPlaceId: number;
  copies: Pick<Copy, 'id' | 'barcode' | 'placeId' | 'place'>[];
}

export function createPlaceMoves(needs: CopyNeeds, store: CopyStore): PlaceMoves {
  const { db, places, undo, copyEvents } = needs;
  const moved = undo.define('copies-moved-to-place', moveBack);
  const placeDeleted = undo.define('place-deleted', places.putBack);
  const placeMade = undo.define('place-made', async (actor, { id, version }: Place) => {
    const isUnedited = (await places.all()).some((now) => now.id === id && now.version === version);
    if (isUnedited && (await store.idsAt(id)).length === 0) await places.remove(actor, id);
  });

  async function move(actor: Actor, copies: Copy[], { id, name }: Place): Promise<void> {
    await store.moveToPlace(
      copies.map((copy) => copy.id),
      id,
    );
    const changes = copies.flatMap((copy) => editOf(copy, { ...copy, place: name }));
    await copyEvents.changed.emit({ actor, changes });
  }

  async function moveBack(actor: Actor, { toPlaceId, copies }: Moved): Promise<Message[]> {
    const now = new Map((await store.lockMany(copies.map(({ id }) => id))).map((c) => [c.id, c]));
    const isUnmoved = ({ id }: { id: number }) => now.get(id)?.placeId === toPlaceId;
    const { placeOf, remarks } = await places.findAgain(actor, copies.filter(isUnmoved));

    const byPlace = new Map<Place, Copy[]>();
    for (const former of copies) {
      const copy = now.get(former.id);
      if (copy && isUnmoved(copy)) {
        const place = placeOf(former);
        if (!byPlace.has(place)) byPlace.set(place, []);
        byPlace.get(place)?.push(copy);
      } else if (copy?.placeId !== former.placeId) {
        const key = copy ? 'undo.copyMoved' : 'undo.copyDeleted';
        remarks.push({ key, values: { barcode: (copy ?? former).barcode } });
      }
    }
    for (const [place, returning] of byPlace) await move(actor, returning, place);
    return remarks;
  }

  async function moveAll(actor: Actor, ids: number[], to: Place): Promise<number> {
    requireRole(actor, 'librarian');
    const elsewhere = (await store.lockMany(ids)).filter(({ placeId }) => placeId !== to.id);
    if (elsewhere.length === 0) return 0;
    await move(actor, elsewhere, to);
    const copies = elsewhere.map(({ id, barcode, placeId, place }) => ({
      id,
      barcode,
      placeId,
      place,
    }));
    moved.note({ toPlaceId: to.id, copies });
    return copies.length;
  }

  return {
    moveToPlace: (actor, ids, name) =>
      db.transaction(async () => {
        if (ids.length === 0) return { count: 0, place: name };
        const known = await places.all();
        const place = await places.named(actor, name);
        if (!known.some(({ id }) => id === place.id)) placeMade.note(place);
        return { count: await moveAll(actor, ids, place), place: place.name };
      }, STEP),

    removePlace: (actor, id, toPlaceId, version) =>
      undo.record(
        actor,
        async () => {
          if (toPlaceId) await moveAll(actor, await store.idsAt(id), await places.get(toPlaceId));
          const place = await places.remove(actor, id, version);
          placeDeleted.note(place);
          return place;
        },
        ({ name }) => ({ key: 'undo.changes.placeDeleted', values: { name } }),
      ),
  };
}

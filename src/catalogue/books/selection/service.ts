import type { Actor } from '../../../base/access.js';
import { Invalid, NotFound } from '../../../base/errors.js';
import { sortKey } from '../../../base/text/sort-key.js';
import type { Activity } from '../../../platform/activity/service.js';
import type { Undo, Undoable } from '../../../platform/undo/service.js';
import type { Copies } from '../../copies/service.js';
import { bookFields, type BookFieldName } from '../../fields/book-fields.js';
import { mergeCredits } from '../../fields/follow-credits.js';
import { BOOK_LIMITS } from '../../fields/limits.js';
import type { Search } from '../../search/service.js';
import { isSameName } from '../../search/value-key.js';
import { type Book } from '../book.js';
import type { Plan, Plans, Scope } from '../deletion/plan.js';
import type { Confirmed, Deletion } from '../deletion/service.js';
import type { BookEvents } from '../events.js';
import { searchOf, type SearchInput } from '../list/schema.js';
import type { BookChanges } from '../service.js';
import type { EditMany } from './edits.js';
import { retag, tagChanges, type TagChanges } from './tags.js';

export const MOST_AT_ONCE = 1000;

/** Numbers of books. */
type Tagged = { count: number; added: number; removed: number; unchanged: number };
/** Numbers of copies. */
type Moved = { count: number; unchanged: number; place: string };
type Merged = { kept: string; other: string };

interface MoveOptions {
  /** Leaves the copies that are at other places. */
  fromPlaceId?: number | null;
  plan?: Confirmed;
}

/** Work on many books at once. Each action changes all of them or none, and can be undone. */
export interface Selection {
  /** The ids of all that a search finds. */
  matching(search: SearchInput): Promise<number[]>;
  plan(actor: Actor, action: string, ids: number[], fromPlaceId?: number | null): Promise<Plan>;
  tag(actor: Actor, ids: number[], tags: TagChanges): Promise<Undoable<Tagged>>;
  move(actor: Actor, ids: number[], place: string, options?: MoveOptions): Promise<Undoable<Moved>>;
  /** The kept book gets the other's copies, tags, loans and holds, and fills its gaps from it. */
  merge(actor: Actor, keptId: number, otherId: number, plan?: Confirmed): Promise<Undoable<Merged>>;
}

interface Needs {
  editMany: EditMany;
  copies: Copies;
  search: Search;
  plans: Plans;
  deletion: Deletion;
  activity: Activity;
  undo: Undo;
  bookEvents: BookEvents;
}

function scopeOf(action: string, bookIds: number[], placeId?: number | null): Scope {
  if (action === 'move') return { bookIds, placeId, ignoresTies: true };
  return { bookIds, ignoresTies: action === 'tag' };
}

export function createSelection(needs: Needs): Selection {
  const { copies, search, plans, deletion, activity, undo, bookEvents, editMany } = needs;

  async function tag(actor: Actor, ids: number[], changes: TagChanges): Promise<Tagged> {
    const { books } = await plans.lock(actor, scopeOf('tag', ids));
    const edits = await editMany(actor, books, ({ title, tags: before }) => {
      const tags = retag(before, changes);
      if (tags.length <= BOOK_LIMITS.names) return { tags };
      throw new Invalid('selection.tooManyTags', { title, max: BOOK_LIMITS.names }, 'add');
    });
    const made = edits.map(({ before, after }) => tagChanges(before.tags ?? [], after.tags ?? []));
    return {
      count: edits.length,
      added: made.filter(({ add }) => add.length > 0).length,
      removed: made.filter(({ remove }) => remove.length > 0).length,
      unchanged: books.length - edits.length,
    };
  }

  async function move(actor: Actor, ids: number[], name: string, options: MoveOptions) {
    const plan = await plans.lock(actor, scopeOf('move', ids, options.fromPlaceId), options.plan);
    const copyIds = plan.copies.map(({ id }) => id);
    const moved = await copies.moveToPlace(actor, copyIds, name);
    await activity.record(actor, 'book');
    return { ...moved, unchanged: copyIds.length - moved.count };
  }

  async function merge(actor: Actor, keptId: number, otherId: number, plan: Confirmed) {
    const { books } = await plans.lock(actor, scopeOf('merge', [keptId, otherId]), plan);
    if (keptId === otherId) throw new Invalid('selection.merge.needsTwo');
    const [kept, other] = [keptId, otherId].map((id) => books.find((book) => book.id === id));
    if (!kept || !other) throw new NotFound('books.notFound');

    await editMany(actor, [kept], () => gapsFilled(kept, other));
    await bookEvents.merged.emit({ keptId, otherId });
    await copies.handOver(actor, other, kept);
    await deletion.ofMerged(actor, other, keptId);
    return { kept: kept.title, other: other.title };
  }

  return {
    async matching(input) {
      const wanted = searchOf(input);
      if (!wanted) return [];
      const { ids } = await search.find({
        ...wanted,
        isStaff: true,
        offset: 0,
        limit: MOST_AT_ONCE + 1,
      });
      if (ids.length > MOST_AT_ONCE) throw new Invalid('selection.tooMany', { max: MOST_AT_ONCE });
      return ids;
    },

    plan: (actor, action, ids, fromPlaceId) => plans.make(actor, scopeOf(action, ids, fromPlaceId)),

    tag: (actor, ids, changes) =>
      undo.record(
        actor,
        () => tag(actor, ids, changes),
        ({ count }) => {
          const tags = [...changes.add, ...changes.remove].join(', ');
          return { key: 'undo.changes.tagged', values: { count, tags } };
        },
      ),

    move: (actor, ids, place, options = {}) =>
      undo.record(
        actor,
        () => move(actor, ids, place, options),
        (values) => ({ key: 'undo.changes.moved', values }),
      ),

    merge: (actor, keptId, otherId, plan) =>
      undo.record(
        actor,
        () => merge(actor, keptId, otherId, plan),
        (values) => ({ key: 'undo.changes.merged', values }),
      ),
  };
}

/** A filing form belongs to its title, and a number to its series. */
function fits(field: BookFieldName, kept: Book, other: Book): boolean {
  if (field === 'filingTitle') return sortKey(kept.title) === sortKey(other.title);
  if (field !== 'seriesNumber') return true;
  return !kept.series || !other.series || isSameName('series', kept.series, other.series);
}

function gapsFilled(kept: Book, other: Book): BookChanges {
  const gaps = bookFields.names.filter((field) => kept[field] === null && fits(field, kept, other));
  const authors = kept.authors.length > 0 ? kept.authors : other.authors;
  return {
    ...Object.fromEntries(gaps.map((field) => [field, other[field]])),
    authors,
    credits: mergeCredits({ authors, credits: kept.credits }, other),
    tags: retag(kept.tags, { add: other.tags, remove: [] }).slice(0, BOOK_LIMITS.names),
    extra: { ...other.extra, ...kept.extra },
    ownValues: { ...other.ownValues, ...kept.ownValues },
    cover: kept.cover ?? other.cover,
  };
}

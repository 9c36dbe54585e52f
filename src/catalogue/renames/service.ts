import { requireRole, type Actor } from '../../base/access.js';
import { inBatches } from '../../base/batches.js';
import { Conflict, Invalid, NotFound } from '../../base/errors.js';
import type { Undo, Undoable } from '../../platform/undo/service.js';
import type { BookEvents } from '../books/events.js';
import type { EditMany } from '../books/selection/edits.js';
import type { Books } from '../books/service.js';
import type { NameKind } from '../search/fields.js';
import type { Search } from '../search/service.js';
import { isSameName } from '../search/value-key.js';
import { namesOf, renamed, type Renaming } from './changes.js';

/** One transaction holds them, and the desk waits for it. */
const MOST_BOOKS = 10_000;
const AT_ONCE = 500;
const READ_FOR_SPELLINGS = 100;

export interface NameInUse {
  count: number;
  /** As the first books have it. */
  spellings: string[];
}

/** Renames a tag, an author or a series in all of its books. Into another's name, it merges them. */
export interface Renames {
  inspect(actor: Actor, kind: NameKind, name: string): Promise<NameInUse>;
  /** A merge is refused as a `Conflict`, until `mergeInto` names the other. */
  rename(
    actor: Actor,
    renaming: Renaming & { mergeInto?: string | null },
  ): Promise<Undoable<{ count: number }>>;
}

interface Needs {
  books: Books;
  search: Search;
  undo: Undo;
  bookEvents: BookEvents;
  editMany: EditMany;
}

export function createRenames({ books, search, undo, bookEvents, editMany }: Needs): Renames {
  async function idsWith(kind: NameKind, name: string): Promise<number[]> {
    const ids: number[] = [];
    for await (const batch of search.all({ text: '', filters: { [kind]: name }, isStaff: true })) {
      if (ids.push(...batch) > MOST_BOOKS) break;
    }
    return ids;
  }

  async function booksToRename(actor: Actor, kind: NameKind, name: string): Promise<number[]> {
    requireRole(actor, 'librarian');
    const ids = await idsWith(kind, name);
    if (ids.length === 0) throw new NotFound('renames.gone', { name });
    if (ids.length > MOST_BOOKS) throw new Invalid('renames.tooMany', { name, max: MOST_BOOKS });
    return ids;
  }

  async function rename(actor: Actor, renaming: Renaming, mergeInto = '') {
    const { kind, from, to } = renaming;
    const ids = await booksToRename(actor, kind, from);
    const others = isSameName(kind, from, to) ? [] : await idsWith(kind, to);
    if (others.length > 0 && !isSameName(kind, mergeInto, to)) {
      const count = Math.min(others.length, MOST_BOOKS);
      throw new Conflict('renames.isTaken', { to, count, from }, 'to');
    }

    let count = 0;
    const all = [...new Set([...ids, ...others])].sort((a, b) => a - b);
    for (const batch of inBatches(all, AT_ONCE)) {
      const locked = await books.lock(batch);
      count += (await editMany(actor, locked, (book) => renamed(book, renaming))).length;
    }
    await bookEvents.renamed.emit({ kind, from, to });
    return { count };
  }

  return {
    async inspect(actor, kind, name) {
      const ids = await booksToRename(actor, kind, name);
      const names = (await books.getMany(ids.slice(0, READ_FOR_SPELLINGS))).flatMap((book) =>
        namesOf(book, kind),
      );
      const spellings = [...new Set(names)].filter((one) => isSameName(kind, one, name));
      return { count: ids.length, spellings };
    },

    rename: (actor, renaming) =>
      undo.record(
        actor,
        () => rename(actor, renaming, renaming.mergeInto ?? ''),
        ({ count }) => ({
          key: 'undo.changes.renamed',
          values: { from: renaming.from, to: renaming.to, count },
        }),
      ),
  };
}

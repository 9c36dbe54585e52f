import { requireRole, VISITOR, type Actor } from '../../base/access.js';
import { Conflict, Invalid } from '../../base/errors.js';
import type { BookList, ListEntry } from '../../catalogue/books/list/service.js';
import type { Books } from '../../catalogue/books/service.js';
import type { Choices, Shelf } from '../choices.js';
import type { List } from '../lists/list.js';
import type { Lists } from '../lists/service.js';
import { rearranged, type Step } from '../order.js';
import { createPicker, type PickerNeeds } from './picker.js';
import { isSame, keyOf, MOST_SHELVES, SHELF_LENGTH } from './shelf.js';

export interface FilledShelf {
  shelf: Shelf;
  list: List | undefined;
  /** As a reader sees it, so none for a list that is not shown. */
  entries: ListEntry[];
}

/** The rows of covers on the home page. */
export interface Shelves {
  /** Those that have books. */
  forReaders(): Promise<FilledShelf[]>;
  all(actor: Actor): Promise<{ shelves: FilledShelf[]; isArranged: boolean }>;
  add(actor: Actor, shelf: Shelf): Promise<void>;
  arrange(actor: Actor, key: string, step: Step): Promise<void>;
  reset(actor: Actor): Promise<void>;
}

interface Needs extends PickerNeeds {
  choices: Choices;
  books: Books;
  bookList: BookList;
  lists: Lists;
}

const USUAL = { lists: 3, subjects: 2, fewestBooks: 4 };

export function createShelves(needs: Needs): Shelves {
  const { choices, books, bookList, lists, search } = needs;
  const pick = createPicker(needs);

  async function usual(known: List[], size: number): Promise<Shelf[]> {
    // A tag that nearly every book has is no subject.
    const subjects = (await search.popularTags(10)).filter(
      ({ count }) => count >= USUAL.fewestBooks && count < size * 0.9,
    );
    const shown = known.filter(({ isShown }) => isShown);
    return [
      ...shown.slice(0, USUAL.lists).map(({ id }) => ({ kind: 'list', listId: id }) as const),
      { kind: 'new' },
      { kind: 'borrowed' },
      { kind: 'discover' },
      ...subjects
        .slice(0, USUAL.subjects)
        .map(({ value }) => ({ kind: 'subject', tag: value }) as const),
    ];
  }

  /** The shelf of a list that is not among these is passed over. */
  async function current(saved: Shelf[] | null, known: List[], size: number): Promise<Shelf[]> {
    const isKnown = (shelf: Shelf) => shelf.kind !== 'list' || listOf(shelf, known);
    return saved?.filter(isKnown) ?? usual(known, size);
  }

  async function filled(known: List[]): Promise<FilledShelf[]> {
    const size = await books.count();
    const shelves: FilledShelf[] = [];
    for (const shelf of await current((await choices.get()).shelves, known, size)) {
      const list = listOf(shelf, known);
      const listed = list?.isShown ? await lists.books(list, SHELF_LENGTH) : [];
      const entries = list ? listed : await bookList.byIds(await pick(shelf, size));
      shelves.push({ shelf, list, entries });
    }
    return shelves;
  }

  async function change(actor: Actor, next: (shelves: Shelf[]) => Shelf[]): Promise<void> {
    requireRole(actor, 'librarian');
    await choices.change('shelves', async (saved) =>
      next(await current(saved, await lists.all(actor), await books.count())),
    );
  }

  return {
    async forReaders() {
      const { hasLists, shelves: arranged } = await choices.get();
      const shelves = await filled(hasLists ? await lists.all(VISITOR) : []);
      // In a small library, the usual shelves would show the same few books over and over.
      const seen = new Set<number>();
      return shelves.filter(({ shelf, entries }) => {
        const hasMore = entries.some(({ id }) => !seen.has(id));
        for (const { id } of entries) seen.add(id);
        return shelf.kind === 'discover' && !arranged ? hasMore : entries.length > 0;
      });
    },

    async all(actor) {
      requireRole(actor, 'librarian');
      const isArranged = (await choices.get()).shelves !== null;
      return { shelves: await filled(await lists.all(actor)), isArranged };
    },

    async add(actor, shelf) {
      requireRole(actor, 'librarian');
      if (shelf.kind === 'list') await lists.get(actor, shelf.listId);
      if (shelf.kind === 'subject') {
        const { tag } = shelf;
        const { ids } = await search.find({ text: '', filters: { tag }, offset: 0, limit: 1 });
        if (ids.length === 0) throw new Invalid('shelves.noSuchTag', { tag }, 'tag');
      }
      await change(actor, (shelves) => {
        if (shelves.some((one) => isSame(one, shelf))) throw new Conflict('shelves.already');
        if (shelves.length < MOST_SHELVES) return [...shelves, shelf];
        throw new Conflict('shelves.tooMany', { max: MOST_SHELVES });
      });
    },

    arrange: (actor, key, step) =>
      change(actor, (shelves) => {
        const index = shelves.findIndex((shelf) => keyOf(shelf) === key);
        if (index < 0) throw new Conflict('shelves.gone');
        return rearranged(shelves, index, step);
      }),

    async reset(actor) {
      requireRole(actor, 'librarian');
      await choices.set({ shelves: null });
    },
  };
}

function listOf(shelf: Shelf, lists: List[]): List | undefined {
  return shelf.kind === 'list' ? lists.find(({ id }) => id === shelf.listId) : undefined;
}

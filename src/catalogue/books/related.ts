import { sortKey } from '../../base/text/sort-key.js';
import type { Database } from '../../platform/db/database.js';
import { mainAuthors } from '../fields/credits.js';
import { createKinFinder } from '../search/kin.js';
import type { Book } from './book.js';
import type { BookList, ListEntry } from './list/service.js';

export interface RelatedShelf {
  /** `series` stands in for `next` where no later number is known. */
  kind: 'next' | 'series' | 'author' | 'alike';
  entries: ListEntry[];
}

export interface Related {
  /** What a book leads on to. No shelf is empty, and no work is on them twice. */
  shelvesOf(book: Book): Promise<RelatedShelf[]>;
}

type Work = Pick<ListEntry, 'title' | 'authors' | 'seriesNumber' | 'kind'>;

const SHELF_SIZE = 6;
/** More are read than are shown, since some are other editions, or lost. */
const CANDIDATES = 18;
/** Not a box set's "1-7". */
const ONE_NUMBER = /^(?!.*\d ?[-–] ?\d)./;

export function createRelated({ db, bookList }: { db: Database; bookList: BookList }): Related {
  const kinOf = createKinFinder(db);
  const read = (ids: number[]) => bookList.byIds(ids.slice(0, CANDIDATES));

  async function fromSeries(book: Book, ids: number[]): Promise<RelatedShelf> {
    const at = ids.indexOf(book.id);
    const later = at >= 0 && book.seriesNumber ? await read(ids.slice(at + 1)) : [];
    const next = later.filter(
      ({ seriesNumber }) =>
        seriesNumber !== book.seriesNumber && ONE_NUMBER.test(seriesNumber ?? ''),
    );
    if (next.length > 0) return { kind: 'next', entries: next };
    return { kind: 'series', entries: await read(ids.filter((id) => id !== book.id)) };
  }

  return {
    async shelvesOf(book) {
      const { series, author, alike } = await kinOf(book);
      const shelves: RelatedShelf[] = [
        await fromSeries(book, series),
        { kind: 'author', entries: (await read(author)).filter(isStillHeld) },
        { kind: 'alike', entries: (await read(alike)).filter(isStillHeld) },
      ];
      const shown: Work[] = [{ ...book, authors: mainAuthors(book) }];
      return shelves.flatMap(({ kind, entries }) => {
        const fresh: ListEntry[] = [];
        for (const entry of entries) {
          if (fresh.length === SHELF_SIZE) break;
          if (shown.some((other) => isSameWork(entry, other))) continue;
          fresh.push(entry);
          shown.push(entry);
        }
        return fresh.length > 0 ? [{ kind, entries: fresh }] : [];
      });
    },
  };
}

function isStillHeld({ availability: { state } }: ListEntry): boolean {
  return state !== 'lost' && state !== 'withdrawn';
}

/** Two editions are one work. Two volumes with one title are not, nor a novel and its film. */
function isSameWork(a: Work, b: Work): boolean {
  const keyOf = ({ title, authors }: Work) => `${sortKey(title)}/${sortKey(authors[0] ?? '')}`;
  const areVolumes = a.seriesNumber && b.seriesNumber && a.seriesNumber !== b.seriesNumber;
  return !areVolumes && a.kind === b.kind && keyOf(a) === keyOf(b);
}

// Compares what was scanned with the catalogue as it is now, so lending can go on meanwhile.
import { storedForms } from '../../base/text/product-code.js';
import { toMainAuthors } from '../../catalogue/fields/lists.js';
import { countUpTo } from '../../platform/db/count-up-to.js';
import type { Database } from '../../platform/db/database.js';
import { SHELVED, type CountedCopy, type StockTake } from './finding.js';

export interface ShelfStore {
  withBarcode(barcode: string): Promise<CountedCopy | undefined>;
  withIsbn(isbn: string): Promise<CountedCopy[]>;
  withCode(code: string): Promise<CountedCopy[]>;
  /** Those of these barcodes that were scanned. */
  scannedAmong(take: StockTake, barcodes: string[]): Promise<string[]>;
  countScans(take: StockTake): Promise<number>;
  hasMoreCopiesThan(take: StockTake, count: number): Promise<boolean>;
  /** The scans that the catalogue does not expect, the latest first: of all, or of the last few. */
  surprises(
    take: StockTake,
    limit: number,
    lastScans?: number,
  ): Promise<{ barcode: string; copy?: CountedCopy }[]>;
  countMissing(take: StockTake): Promise<number>;
  /** In the order of author and title. */
  missing(take: StockTake, only: { limit: number } | { ids: number[] }): Promise<CountedCopy[]>;
  /** Those that were marked as lost since the start, and are not scanned. In the same order. */
  lost(take: StockTake, limit: number): Promise<CountedCopy[]>;
}

export function createShelfStore(db: Database): ShelfStore {
  const copies = db.query
    .selectFrom('copies')
    .innerJoin('books', 'books.id', 'copies.book_id')
    .innerJoin('places', 'places.id', 'copies.place_id')
    .select(['copies.id', 'copies.barcode', 'state', 'copies.place_id as placeId'])
    .select(['places.name as place', 'book_id as bookId', 'title', 'authors', 'credits'])
    .select(({ fn }) => fn.coalesce('copies.call_number', 'books.call_number').as('callNumber'));

  const scans = ({ placeId }: StockTake) =>
    db.query.selectFrom('stock_scans').where('stock_scans.place_id', '=', placeId);

  async function read(select: typeof copies): Promise<CountedCopy[]> {
    const rows = await select.execute();
    return rows.map(({ authors, credits, ...row }) => ({
      ...row,
      authors: toMainAuthors({ authors, credits }),
    }));
  }

  const inShelfOrder = (select: typeof copies) =>
    select.orderBy('author_key').orderBy('title_key').orderBy('copies.id');

  /** A copy that was added or lent since the start has been in someone's hand, and is not missing. */
  const missing = (take: StockTake) =>
    copies
      .where('copies.place_id', '=', take.placeId)
      .where('state', 'in', SHELVED)
      .where('copies.added_at', '<=', take.startedAt)
      .where((eb) => {
        const scan = eb
          .selectFrom('stock_scans')
          .select('stock_scans.id')
          .where('stock_scans.place_id', '=', take.placeId)
          .whereRef('stock_scans.barcode', '=', 'copies.barcode');
        const loan = eb
          .selectFrom('loans')
          .select('loans.id')
          .whereRef('copy_id', '=', 'copies.id')
          .where('lent_at', '>', take.startedAt);
        return eb.and([eb.not(eb.exists(scan)), eb.not(eb.exists(loan))]);
      });

  return {
    withBarcode: async (barcode) => (await read(copies.where('barcode', '=', barcode)))[0],
    withIsbn: (isbn) => read(copies.where('isbn', '=', isbn).orderBy('copies.id')),
    withCode: (code) =>
      read(copies.where('books.code', 'in', storedForms(code)).orderBy('copies.id')),

    async scannedAmong(take, barcodes) {
      const rows = await scans(take).select('barcode').where('barcode', 'in', barcodes).execute();
      return rows.map(({ barcode }) => barcode);
    },

    async countScans(take) {
      const select = scans(take).select(({ fn }) => fn.countAll().as('total'));
      return Number((await select.executeTakeFirstOrThrow()).total);
    },

    async hasMoreCopiesThan({ placeId }, count) {
      const here = db.query.selectFrom('copies').where('place_id', '=', placeId);
      return (await countUpTo(db, here, count)) > count;
    },

    async surprises(take, limit, lastScans) {
      const latest = scans(take).select('id').orderBy('id', 'desc').limit(1);
      const earlier = lastScans ? await latest.offset(lastScans).executeTakeFirst() : undefined;
      const odd = scans(take)
        .where('stock_scans.id', '>', earlier?.id ?? 0)
        .leftJoin('copies', 'copies.barcode', 'stock_scans.barcode')
        .select('stock_scans.barcode')
        .where((eb) =>
          eb.or([
            eb('copies.id', 'is', null),
            eb('copies.place_id', '!=', take.placeId),
            eb('state', 'not in', SHELVED),
          ]),
        );
      const rows = await odd.orderBy('stock_scans.id', 'desc').limit(limit).execute();
      const known = await read(copies.where('copies.barcode', 'in', odd));
      const byBarcode = new Map(known.map((copy) => [copy.barcode, copy]));
      return rows.map(({ barcode }) => ({ barcode, copy: byBarcode.get(barcode) }));
    },

    async countMissing(take) {
      const select = missing(take)
        .clearSelect()
        .select(({ fn }) => fn.countAll().as('total'));
      return Number((await select.executeTakeFirstOrThrow()).total);
    },

    missing(take, only) {
      const all = inShelfOrder(missing(take));
      return read('ids' in only ? all.where('copies.id', 'in', only.ids) : all.limit(only.limit));
    },

    lost(take, limit) {
      const earlier = db.query
        .selectFrom('stock_earlier_losses')
        .select('copy_id')
        .where('stock_earlier_losses.place_id', '=', take.placeId);
      const lost = copies
        .where('copies.place_id', '=', take.placeId)
        .where('state', '=', 'lost')
        .where('copies.id', 'not in', earlier)
        .where('copies.barcode', 'not in', scans(take).select('stock_scans.barcode'));
      return read(inShelfOrder(lost).limit(limit));
    },
  };
}

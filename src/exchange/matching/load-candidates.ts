import { sortKey } from '../../base/text/sort-key.js';
import { titleKey } from '../../catalogue/books/keys.js';
import type { Books } from '../../catalogue/books/service.js';
import type { Copies } from '../../catalogue/copies/service.js';
import type { BookDetails } from '../../catalogue/fields/book-fields.js';
import { toNames } from '../../catalogue/fields/lists.js';
import { MOST_CANDIDATES, type Candidates } from './candidates.js';
import { formerNameKey, hashOf, type KeyedRecord } from './keys.js';
import { nameOf } from './similarity.js';
import { ownBookId } from './stamp.js';
import type { MatchStore } from './store.js';

interface Needs {
  books: Books;
  copies: Copies;
  matches: MatchStore;
}

const AT_ONCE = 2000;

/**
 * Loads each stored book that one of these records could be. Books past `lastBookId`
 * came during this import, and its traces find them without a scan of all books of one title.
 */
export async function loadCandidates(
  { books, copies, matches }: Needs,
  candidates: Candidates,
  records: KeyedRecord[],
  { lastBookId, library }: { lastBookId: number; library: string | undefined },
): Promise<void> {
  const ids = new Set(records.flatMap((record) => ownBookId(record, library) ?? []));
  const counts = new Map<number | string | null, number>();
  function consider(id: number, under: number | string | null): void {
    const count = counts.get(under) ?? 0;
    counts.set(under, count + 1);
    if (count < MOST_CANDIDATES) ids.add(id);
  }

  if (lastBookId > 0) await keepFormerKeys(matches, records);
  const fingerprints = new Set(records.map((record) => record.fingerprint));
  const traces = await matches.tracesOf(
    records.flatMap(({ nameKey, sourceKey }) => [nameKey, sourceKey ?? nameKey]),
  );
  const known = new Set<number>();
  for (const { key, bookId, fingerprint } of traces) {
    if (fingerprints.has(fingerprint)) {
      ids.add(bookId);
      known.add(fingerprint);
    } else consider(bookId, key);
  }

  const unknown = records.filter((record) => !known.has(record.fingerprint));
  for (const { id, isbn } of await matches.withIsbns(
    unknown.flatMap(({ details }) => details.isbn ?? []),
  )) {
    consider(id, isbn);
  }
  const names = new Set(unknown.map((record) => record.nameKey));
  const titleKeys = lastBookId > 0 ? unknown.flatMap(({ details }) => titleKeysOf(details)) : [];
  for (const { id, title, authors } of await matches.withTitleKeys(titleKeys, lastBookId)) {
    const key = hashOf(nameOf({ title, authors: toNames(authors) }));
    if (names.has(key)) consider(id, key);
  }
  const barcodes = records.flatMap((record) =>
    record.copies.flatMap(({ barcode }) => barcode ?? []),
  );
  for (const { bookId } of await copies.withBarcodes(barcodes)) ids.add(bookId);

  const sorted = [...ids].sort((a, b) => a - b);
  for (let at = 0; at < sorted.length; at += AT_ONCE) {
    candidates.load(await books.getMany(sorted.slice(at, at + AT_ONCE)), []);
  }
  candidates.load([], traces);
}

/** A record that 0.1.0 imported under a misread author is known by the key that it had then. */
async function keepFormerKeys(matches: MatchStore, records: KeyedRecord[]): Promise<void> {
  const keys = records.map(formerNameKey);
  const traces = await matches.tracesOf(keys.flatMap((key) => key ?? []));
  const known = new Set(traces.map(({ key, fingerprint }) => `${key} ${fingerprint}`));
  records.forEach((record, i) => {
    const key = keys[i];
    if (key && known.has(`${key} ${record.fingerprint}`)) record.nameKey = key;
  });
}

/** Whether a stored title is filed under its article depends on a language that we may not know. */
function titleKeysOf({ title, language }: BookDetails): string[] {
  return [
    titleKey(title, language),
    sortKey(title),
    sortKey(title.replace(/^\p{L}{1,4}[ '’]/u, '')),
  ];
}

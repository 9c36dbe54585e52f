import type { Message } from '../../base/errors.js';
import { fold } from '../../base/text/fold.js';
import type { BookDetails } from '../../catalogue/fields/book-fields.js';
import type { IncomingCopy } from '../reading/entry.js';
import { warning } from '../reading/values.js';
import { type Candidate, hasTrace, type Candidates } from './candidates.js';
import type { KeyedRecord } from './keys.js';
import { areEqual, merged, withExtraOf } from './merge.js';

export type Outcome = 'added' | 'updated' | 'skipped';

/** What becomes of one record. */
export interface Step {
  record: KeyedRecord;
  book: Candidate;
  outcome: Outcome;
  /** Whether the book had this very record before. */
  isKnown: boolean;
  /** Whether it takes the place of what its source said before. */
  isRevision: boolean;
  warnings: Message[];
}

/** Matches a record with the candidates, and works out what it changes. Nothing is stored yet. */
export function plan(record: KeyedRecord, candidates: Candidates): Step {
  const match = candidates.find(record);
  const book = match?.book ?? candidates.create(record);
  const isKnown = hasTrace(book, record.sourceKey ?? record.nameKey, record.fingerprint);
  const isRevision = match?.isSource === true && !isKnown && !book.isSeen;
  const before = book.details;
  const details = detailsFor(before, record);

  // A known record changes nothing, so what a librarian has corrected since then stays.
  if (isRevision) book.details = merged(details, before);
  else if (match && !isKnown) {
    book.details = merged(before, details);
    if (book.isSeen) book.details = withExtraOf(book.details, details);
  }
  const isChanged = book.details !== before && !areEqual(book.details, before);
  if (!isChanged) book.details = before;

  const warnings: Message[] = [];
  const copyCount = book.newCopies.length;
  const mayHaveMoved = isKnown || match?.isSource === true;
  for (const copy of record.copies) {
    const wanted = checkBarcode(copy, book, candidates, warnings);
    if (!wanted || claim(wanted, book, mayHaveMoved)) continue;
    book.newCopies.push({ copy: wanted, line: record.line });
    if (wanted.barcode) candidates.barcodes.set(wanted.barcode, book);
  }
  book.isSeen = true;
  candidates.remember(book, record);

  const isUpdated = isChanged || book.newCopies.length > copyCount;
  const outcome = match ? (isUpdated ? 'updated' : 'skipped') : 'added';
  return { record, book, outcome, isKnown, isRevision, warnings };
}

/** A book that keeps a later field as an extra one gets its new value there. */
function detailsFor(book: BookDetails, { details, asExtra }: KeyedRecord): BookDetails {
  if (!asExtra) return details;
  const promoted = Object.keys(asExtra.extra).filter((name) => !Object.hasOwn(details.extra, name));
  return promoted.some((name) => Object.hasOwn(book.extra, name)) ? asExtra : details;
}

/** Nothing, if the file has listed this copy already. */
function checkBarcode(
  copy: IncomingCopy,
  book: Candidate,
  candidates: Candidates,
  warnings: Message[],
): IncomingCopy | undefined {
  const { barcode } = copy;
  const owner = barcode && candidates.barcodes.get(barcode);
  if (!owner || book.unclaimed.some((own) => own.barcode === barcode)) return copy;
  if (owner === book) return void warnings.push(warning('barcodeRepeated', barcode));

  warnings.push(warning('barcodeTaken', barcode, { title: owner.details.title }));
  return { ...copy, barcode: null };
}

/** Each copy in a file stands for one that the book has, until there is none left. */
function claim({ barcode, place }: IncomingCopy, book: Candidate, mayHaveMoved: boolean): boolean {
  let index = book.unclaimed.findIndex((own) =>
    barcode ? own.barcode === barcode : !place || fold(own.place) === fold(place),
  );
  if (index < 0 && !barcode && mayHaveMoved) index = 0;
  return index >= 0 && book.unclaimed.splice(index, 1).length > 0;
}

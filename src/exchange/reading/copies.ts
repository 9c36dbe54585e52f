import type { Message } from '../../base/errors.js';
import { cleanLine, firstCharacters } from '../../base/text/clean.js';
import { type DayOrder, readDay } from '../../base/text/written-day.js';
import type { CopyState } from '../../catalogue/copies/copy.js';
import { BOOK_LIMITS } from '../../catalogue/fields/limits.js';
import type { CopyDraft, Draft } from './draft.js';
import type { IncomingCopy } from './entry.js';
import { stateInPlaceOfName, stateNamed } from './states.js';
import { readCount, warning } from './values.js';

const MAX_COPIES = 1000;

export function readCopies(draft: Draft, warnings: Message[], order?: DayOrder): IncomingCopy[] {
  const drafts = draft.copyList ?? copiesOfRow(draft, warnings);
  return drafts.map((copy) => readCopy(withoutFalseBorrower(copy, warnings), warnings, order));
}

/** Nobody is called "returned". A state of the row's own counts first, unless it is "on loan". */
function withoutFalseBorrower(copy: CopyDraft, warnings: Message[]): CopyDraft {
  const { borrower, state } = copy;
  if (!borrower || !stateInPlaceOfName(borrower)) return copy;
  if (state && (stateNamed(state) ?? 'on_loan') !== 'on_loan') return copy;
  warnings.push(warning('stateAsBorrower', borrower));
  return { ...copy, state: borrower, borrower: undefined };
}

/** A row is one copy, unless it has a number of copies or several barcodes. */
function copiesOfRow(draft: Draft, warnings: Message[]): CopyDraft[] {
  const { barcode = '', copyCallNumber: callNumber, place, state, borrower, lent, due } = draft;
  const first = { callNumber, place, state, borrower, lent, due };
  if (!barcode && draft.copies === undefined) return [first];

  const listed = draft.scope === 'dustjacket' ? [barcode] : barcode.split(/[;|\n]|,(?!\d+E\+)/i);
  const barcodes = listed.filter((code) => code.trim()).slice(0, MAX_COPIES);

  let count = draft.copies === undefined ? 1 : readCount(draft.copies);
  if (count === undefined || count > MAX_COPIES) {
    warnings.push(warning('copies', draft.copies, { limit: MAX_COPIES }));
    count = 1;
  }
  return Array.from({ length: Math.max(count, barcodes.length) }, (_, i) =>
    i === 0 ? { ...first, barcode: barcodes[0] } : { barcode: barcodes[i], callNumber, place },
  );
}

function readCopy(copy: CopyDraft, warnings: Message[], order?: DayOrder): IncomingCopy {
  const stated = copy.state ? readState(copy.state, warnings) : undefined;
  // A list may go on naming the last borrower of a book that is back.
  const isOut = stated === undefined || stated === 'on_loan';
  const borrower = isOut && copy.borrower ? cleanLine(copy.borrower) : '';
  if (stated === 'on_loan' && !borrower) warnings.push(warning('noBorrower'));
  const day = (name: 'lent' | 'due') => readLoanDay(name, copy[name], warnings, order);
  return {
    barcode: copy.barcode ? readBarcode(copy.barcode, warnings) : null,
    callNumber: readName(copy.callNumber),
    place: readName(copy.place),
    // Only a loan or a hold puts a copy in those states.
    state: isOut || stated === 'held' ? 'available' : stated,
    isStateGiven: !isOut && stated !== 'held',
    loan: borrower ? { borrower, lentDay: day('lent'), dueDay: day('due') } : null,
  };
}

function readName(text: string | undefined): string | null {
  return (text && firstCharacters(cleanLine(text), BOOK_LIMITS.name)) || null;
}

function readState(text: string, warnings: Message[]): CopyState | undefined {
  const state = stateNamed(text);
  if (!state) warnings.push(warning('state', text));
  return state;
}

function readBarcode(text: string, warnings: Message[]): string | null {
  const barcode = cleanLine(text).replace(/^(\d+)\.0$/, '$1');
  if (barcode.length <= BOOK_LIMITS.barcode && !/^\d[.,]\d+E\+\d+$/i.test(barcode)) {
    return barcode || null;
  }
  warnings.push(warning('barcode', barcode, { limit: BOOK_LIMITS.barcode }));
  return null;
}

function readLoanDay(
  name: 'lent' | 'due',
  text: string | undefined,
  warnings: Message[],
  order?: DayOrder,
): string | null {
  if (!text) return null;
  const reading = readDay(text, order);
  if ('day' in reading) return reading.day;
  warnings.push(warning(`${name}.${reading.problem}`, text));
  return null;
}

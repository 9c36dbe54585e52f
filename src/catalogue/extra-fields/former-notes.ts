import type { BookDetails } from '../fields/book-fields.js';

/** 0.1.0 kept MARC's 505 and 521 under names that a spreadsheet's column may have too. */
const FORMER_NAMES = ['Contents', 'Audience'];
const ONLY_FROM_MARC = /^(?:Responsibility|Physical description|MARC \d{3}|.* in original script)$/;

/** Those of the former names that only books from MARC records have. */
export async function formerPublicNotes(books: AsyncIterable<BookDetails[]>): Promise<string[]> {
  const isFromMarc = new Map<string, boolean>();
  for await (const batch of books) {
    for (const { extra } of batch) {
      for (const name of FORMER_NAMES.filter((former) => Object.hasOwn(extra, former))) {
        const hasSign = Object.keys(extra).some((other) => ONLY_FROM_MARC.test(other));
        isFromMarc.set(name, hasSign && isFromMarc.get(name) !== false);
      }
    }
  }
  return FORMER_NAMES.filter((name) => isFromMarc.get(name));
}

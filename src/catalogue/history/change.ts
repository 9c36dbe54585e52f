import type { Instant } from '../../base/clock.js';
import type { Message } from '../../base/errors.js';
import { PLAIN_KIND } from '../../base/kinds.js';
import { type Book } from '../books/book.js';
import type { CopyChange } from '../copies/change.js';
import type { FormerCopy } from '../copies/copy.js';
import { bookFields, type BookDetails } from '../fields/book-fields.js';
import { creditsInWords } from '../fields/credits.js';
import type { OwnField } from '../own-fields/field.js';

/** All of a book that an earlier version can give back. */
export type Content = BookDetails & Pick<Book, 'cover'>;

/** A change of a book, which a trigger recorded, or of one of its copies. */
export interface Entry {
  id: number;
  bookId: number;
  action: 'insert' | 'update' | 'delete' | 'copy';
  at: Instant;
  /** A screen name; null for the command line, and for SQL. */
  by: string | null;
  isBySql: boolean;
  /** The book as it was until then. Only an update and a delete have it. */
  before: Book | undefined;
  /** Those that went with a delete. */
  copies: FormerCopy[];
  copy: CopyChange | undefined;
  /** What did not come back with the book. */
  remarks: Message[];
}

export type Deletion = Entry & { before: Book };

export interface Difference {
  /** A field of a book, or the name of an extra or an own one. */
  field: string;
  isExtra: boolean;
  before: string;
  after: string;
}

export function contentOf(book: Content): Content {
  return { ...bookFields.pick(book), cover: book.cover };
}

const COMPARED = [
  ...bookFields.names.filter((name) => name !== 'extra' && name !== 'ownValues'),
  'cover',
] as const;

/** The fields that differ, as text. With no `before`, all that the book has. */
export function differences(
  before: Content | undefined,
  after: Content,
  ownFields: OwnField[],
): Difference[] {
  const compare = (field: string, isExtra: boolean, was: unknown, is: unknown): Difference => {
    const text = (value: unknown) => [value].flat().join('\n');
    return { field, isExtra, before: text(was), after: text(is) };
  };
  const valueOf = (book: Content | undefined, field: (typeof COMPARED)[number]): unknown =>
    field === 'credits' ? creditsInWords(book?.credits ?? []) : book?.[field];
  const wereExtra = new Map(Object.entries(before?.extra ?? {}));
  const areExtra = new Map(Object.entries(after.extra));
  const extraNames = new Set([...wereExtra.keys(), ...areExtra.keys()]);
  return [
    ...COMPARED.map((field) =>
      compare(field, false, valueOf(before, field), valueOf(after, field)),
    ),
    ...ownFields.map(({ id, name }) =>
      compare(name, true, before?.ownValues[id], after.ownValues[id]),
    ),
    ...[...extraNames].map((name) => compare(name, true, wereExtra.get(name), areExtra.get(name))),
  ].filter(
    (difference) => difference.before !== difference.after && !goesWithoutSaying(difference),
  );
}

function goesWithoutSaying({ field, isExtra, before, after }: Difference): boolean {
  return field === 'kind' && !isExtra && before === '' && after === PLAIN_KIND;
}

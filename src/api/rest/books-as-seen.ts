import type { FastifyRequest } from 'fastify';
import type { z } from 'zod';
import { hasRole } from '../../base/access.js';
import { paths } from '../../base/paths/index.js';
import type { BookWithCopies } from '../../catalogue/books/book.js';
import type { Books } from '../../catalogue/books/service.js';
import type { ExtraFields } from '../../catalogue/extra-fields/service.js';
import { splitExtra } from '../../catalogue/extra-fields/visibility.js';
import type { Definitions } from '../../catalogue/own-fields/definitions.js';
import type { OwnField } from '../../catalogue/own-fields/field.js';
import { valuesByName } from '../../catalogue/own-fields/values.js';
import { copyAsSeen } from './copies.js';
import type { bookShape } from './shapes.js';

type BookJson = z.infer<typeof bookShape>;

/** The books with these ids, less the extra and own fields that the caller may not see. */
export type BooksAsSeen = (
  request: FastifyRequest,
  listed: { id: number }[],
) => Promise<BookJson[]>;

interface Needs {
  books: Books;
  extraFields: ExtraFields;
  ownFields: Definitions;
}

export function createBooksAsSeen({ books, extraFields, ownFields }: Needs): BooksAsSeen {
  return async (request, listed) => {
    const found = await books.getMany(listed.map(({ id }) => id));
    const own = await ownFields.ofBooks(request.actor, found);
    if (hasRole(request.actor, 'librarian')) return found.map((book) => toJson(request, book, own));
    const publicNames = await extraFields.publicNames(found);
    return found.map((book) => {
      const extra = Object.fromEntries(splitExtra(book.extra, publicNames).forAll);
      return toJson(request, { ...book, extra }, own);
    });
  };
}

export function toJson(request: FastifyRequest, book: BookWithCopies, own: OwnField[]): BookJson {
  return {
    ...book,
    copies: book.copies.map((copy) => copyAsSeen(request, copy)),
    fields: valuesByName(own, book.ownValues),
    url: request.addressOf(paths.book(book)),
    coverUrl: book.cover && request.addressOf(paths.cover(book.cover, 'medium')),
    addedAt: new Date(book.addedAt).toISOString(),
  };
}

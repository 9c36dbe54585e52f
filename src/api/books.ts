import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { hasRole } from '../base/access.js';
import { PAGE_SIZE } from '../base/paging.js';
import { paths } from '../base/paths/index.js';
import type { BookWithCopies } from '../catalogue/books/book.js';
import { listInput } from '../catalogue/books/list/schema.js';
import type { BookList } from '../catalogue/books/list/service.js';
import type { Books } from '../catalogue/books/service.js';
import { copyInput } from '../catalogue/copies/schema.js';
import { coverFile } from '../catalogue/covers/names.js';
import { bookFields } from '../catalogue/fields/book-fields.js';
import { endpoint, type Endpoint } from './endpoint.js';
import { sameAddress } from './paging.js';
import { bookListShape, bookShape } from './shapes.js';

const changes = z.object(bookFields.rules).partial();
const newBook = changes.extend({
  title: bookFields.rules.title,
  copies: z.array(copyInput.partial()).max(1000).optional(),
});

export function bookEndpoints({
  books,
  bookList,
}: {
  books: Books;
  bookList: BookList;
}): Endpoint[] {
  return [
    endpoint({
      name: 'listBooks',
      summary: `List or search the catalogue, ${PAGE_SIZE} books at a time`,
      method: 'GET',
      path: '/books',
      access: 'reader',
      query: listInput.omit({ view: true, filters: true, before: true }),
      answer: bookListShape,
      async run({ request, query }) {
        const { entries, total, totalIsExact, page, hasNext, cursors } = await bookList.page(query);
        const found = await books.getMany(entries.map(({ id }) => id));
        const onward = { page: page && page + 1, after: cursors?.last, from: undefined };
        // The site shows the last page for one past the end. A script that counts pages must stop.
        const isPastEnd = page !== undefined && page < (query.page ?? 1);
        const items = isPastEnd ? [] : found.map((book) => toJson(request, book));
        return { items, total, totalIsExact, next: hasNext ? sameAddress(request, onward) : null };
      },
    }),
    endpoint({
      name: 'getBook',
      summary: 'Get a book, with its copies',
      method: 'GET',
      path: '/books/:id',
      access: 'reader',
      answer: bookShape,
      run: async ({ request, id }) => toJson(request, await books.get(id)),
    }),
    endpoint({
      name: 'addBook',
      summary: 'Add a book. It gets one copy, unless `copies` says otherwise',
      method: 'POST',
      path: '/books',
      access: 'librarian',
      body: newBook,
      answer: bookShape,
      creates: true,
      run: async ({ request, actor, body }) => toJson(request, await books.add(actor, body)),
    }),
    endpoint({
      name: 'updateBook',
      summary: 'Change the fields that are sent',
      method: 'PATCH',
      path: '/books/:id',
      access: 'librarian',
      body: changes,
      answer: bookShape,
      needsVersion: true,
      async run({ request, actor, id, version, body }) {
        const saved = await books.update(actor, id, version, body);
        return toJson(request, { ...saved, copies: (await books.get(id)).copies });
      },
    }),
    endpoint({
      name: 'deleteBook',
      summary: 'Delete a book and its copies',
      method: 'DELETE',
      path: '/books/:id',
      access: 'librarian',
      needsVersion: true,
      run: ({ actor, id, version }) => books.remove(actor, id, version),
    }),
  ];
}

function toJson(request: FastifyRequest, book: BookWithCopies): z.infer<typeof bookShape> {
  return {
    ...book,
    extra: hasRole(request.actor, 'librarian') ? book.extra : {},
    url: request.addressOf(paths.book(book)),
    coverUrl: book.cover && request.addressOf(`/${coverFile(book.cover, 'medium')}`),
    addedAt: new Date(book.addedAt).toISOString(),
  };
}

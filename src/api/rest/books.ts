import type { ZodTypeProvider } from '@fastify/type-provider-zod';
import type { FastifyInstance } from 'fastify';
import { z } from 'zod';
import { hasRole } from '../../base/access.js';
import { checkbox } from '../../base/input.js';
import { PAGE_SIZE } from '../../base/paging.js';
import type { Deletion } from '../../catalogue/books/deletion/service.js';
import { listInput } from '../../catalogue/books/list/schema.js';
import type { BookList } from '../../catalogue/books/list/service.js';
import type { Books } from '../../catalogue/books/service.js';
import { bookFields } from '../../catalogue/fields/book-fields.js';
import type { Definitions } from '../../catalogue/own-fields/definitions.js';
import { toJson, type BooksAsSeen } from './books-as-seen.js';
import { newCopy } from './copies.js';
import { fieldsInput, sentOwnValues } from './own-values.js';
import { sameAddress } from './paging.js';
import { BookGone } from './problems.js';
import { bookListShape, bookShape } from './shapes.js';
import { idParams } from './validation.js';
import { versionIn } from './versions.js';

const changes = z
  .object({ ...bookFields.rules, fields: fieldsInput })
  .omit({ ownValues: true })
  .partial();
const newBook = changes.extend({
  title: bookFields.rules.title,
  copies: z.array(newCopy).max(1000).optional(),
});

const listQuery = listInput.omit({ view: true, filters: true, before: true, exact: true }).extend({
  near: checkbox.optional().describe('If `q` finds little, add the nearest books'),
});

interface Needs {
  books: Books;
  bookList: BookList;
  asSeen: BooksAsSeen;
  ownFields: Definitions;
  deletion: Deletion;
}

export function bookApi(app: FastifyInstance, needs: Needs): void {
  const { books, bookList, asSeen, ownFields, deletion } = needs;
  const api = app.withTypeProvider<ZodTypeProvider>();

  api.get(
    '/books',
    {
      config: { access: 'reader' },
      schema: {
        operationId: 'listBooks',
        summary: `List or search the catalogue, ${PAGE_SIZE} books at a time`,
        querystring: listQuery,
        response: { 200: bookListShape },
      },
    },
    async (request) => {
      const { query } = request;
      const listed = await bookList.page(query, hasRole(request.actor, 'librarian'));
      const { entries, total, totalIsExact, page, hasNext, cursors } = listed;
      const onward = { page: page && page + 1, after: cursors?.last, from: undefined };
      // The site shows the last page for one past the end. A script that counts pages must stop.
      const isPastEnd = listed.isPastEnd || (page !== undefined && page < (query.page ?? 1));
      const items = isPastEnd ? [] : await asSeen(request, entries);
      const next = hasNext && !isPastEnd ? sameAddress(request, onward) : null;
      const near = listed.near && {
        exact: listed.near.exact,
        meaning: listed.near.meaning ?? null,
      };
      return { items, total, totalIsExact, next, near };
    },
  );

  api.get(
    '/books/:id',
    {
      config: { access: 'reader' },
      schema: {
        operationId: 'getBook',
        summary: 'Get a book, with its copies',
        params: idParams,
        response: { 200: bookShape },
      },
    },
    async (request) => {
      const [book] = await asSeen(request, [request.params]);
      if (!book) throw new BookGone((await deletion.successorOf(request.params.id))?.id);
      return book;
    },
  );

  api.post(
    '/books',
    {
      config: { access: 'librarian' },
      schema: {
        operationId: 'addBook',
        summary: 'Add a book. It gets one copy, unless `copies` says otherwise',
        body: newBook,
        response: { 201: bookShape },
      },
    },
    async (request, reply) => {
      const { fields, ...details } = request.body;
      const own = fields ? await ownFields.all() : [];
      const ownValues = sentOwnValues(own, fields ?? {}, {});
      const book = await books.add(request.actor, { ...details, ownValues });
      return reply.code(201).send(toJson(request, book, own));
    },
  );

  api.patch(
    '/books/:id',
    {
      config: { access: 'librarian', needsVersion: true },
      schema: {
        operationId: 'updateBook',
        summary: 'Change the fields that are sent',
        params: idParams,
        body: changes,
        response: { 200: bookShape },
      },
    },
    async (request) => {
      const { actor, params, body } = request;
      const { fields, ...details } = body;
      const version = versionIn(request);
      const own = await ownFields.all();
      const sent = fields && {
        ownValues: sentOwnValues(own, fields, (await books.get(params.id)).ownValues),
      };
      const saved = await books.update(actor, params.id, version, { ...details, ...sent });
      return toJson(request, { ...saved, copies: (await books.get(params.id)).copies }, own);
    },
  );

  api.delete(
    '/books/:id',
    {
      config: { access: 'librarian', needsVersion: true },
      schema: {
        operationId: 'deleteBook',
        summary: 'Delete a book and its copies',
        params: idParams,
        response: { 204: z.undefined() },
      },
    },
    async (request, reply) => {
      await deletion.ofBook(request.actor, request.params.id, versionIn(request));
      return reply.code(204).send();
    },
  );
}

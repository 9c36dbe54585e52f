import type { ZodTypeProvider } from '@fastify/type-provider-zod';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { serial } from '../../base/input.js';
import { pageNumber } from '../../base/paging.js';
import { MOST_BOOKS } from '../../discovery/lists/list.js';
import { ownAdditionInput } from '../../discovery/lists/schema.js';
import type { Lists } from '../../discovery/lists/service.js';
import type { BooksAsSeen } from './books-as-seen.js';
import { numberedList } from './paging.js';
import { addedShape, bookListShape } from './shapes.js';
import { idParams } from './validation.js';

const paged = z.object({ page: pageNumber });
const bookParams = z.object({ bookId: idParams.shape.id });
const entryParams = idParams.extend(bookParams.shape);

/** The books on a list that staff made, and on the caller's private one. */
export function listBookApi(app: FastifyInstance, lists: Lists, asSeen: BooksAsSeen): void {
  const api = app.withTypeProvider<ZodTypeProvider>();

  const pageOf = (request: FastifyRequest, page: number | undefined, all: { id: number }[]) =>
    numberedList(request, page, async ({ offset, limit }) => ({
      items: await asSeen(request, all.slice(offset, offset + limit)),
      total: all.length,
    }));

  api.get(
    '/lists/:id/books',
    {
      config: { access: 'reader' },
      schema: {
        operationId: 'listBooksOfList',
        summary: 'List a list’s books, in its order',
        params: idParams,
        querystring: paged,
        response: { 200: bookListShape },
      },
    },
    async (request) => {
      const list = await lists.get(request.actor, request.params.id);
      return pageOf(request, request.query.page, await lists.books(list));
    },
  );

  api.post(
    '/lists/:id/books',
    {
      config: { access: 'librarian' },
      schema: {
        operationId: 'addBooksToList',
        summary: 'Put books at the end of a list, in the order given',
        params: idParams,
        body: z.object({ bookIds: z.array(serial).min(1).max(MOST_BOOKS) }),
        response: { 200: addedShape },
      },
    },
    async ({ actor, params, body }) => lists.addBooks(actor, params.id, body.bookIds),
  );

  api.delete(
    '/lists/:id/books/:bookId',
    {
      config: { access: 'librarian' },
      schema: {
        operationId: 'removeBookFromList',
        summary: 'Take a book off a list',
        params: entryParams,
        response: { 204: z.undefined() },
      },
    },
    async ({ actor, params }, reply) => {
      await lists.arrange(actor, params.id, params.bookId, 'remove');
      return reply.code(204).send();
    },
  );

  api.get(
    '/account/list',
    {
      config: { access: 'member' },
      schema: {
        operationId: 'listBooksOfOwnList',
        summary: 'List the books on the private list of the token’s owner',
        querystring: paged,
        response: { 200: bookListShape },
      },
    },
    async (request) => pageOf(request, request.query.page, await lists.own.books(request.actor)),
  );

  api.post(
    '/account/list',
    {
      config: { access: 'member' },
      schema: {
        operationId: 'addBookToOwnList',
        summary: 'Put a book at the end of the private list',
        body: ownAdditionInput,
        response: { 200: addedShape },
      },
    },
    async ({ actor, body }) => lists.own.add(actor, body.bookId),
  );

  api.delete(
    '/account/list/:bookId',
    {
      config: { access: 'member' },
      schema: {
        operationId: 'removeBookFromOwnList',
        summary: 'Take a book off the private list',
        params: bookParams,
        response: { 204: z.undefined() },
      },
    },
    async ({ actor, params }, reply) => {
      await lists.own.arrange(actor, params.bookId, 'remove');
      return reply.code(204).send();
    },
  );
}

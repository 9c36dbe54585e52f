import type { ZodTypeProvider } from '@fastify/type-provider-zod';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { hasRole } from '../../base/access.js';
import { optional, singleLine, wholeNumber } from '../../base/input.js';
import { LARGEST_AMOUNT } from '../../base/money.js';
import type { Deletion } from '../../catalogue/books/deletion/service.js';
import { copiesByBarcode } from '../../catalogue/copies/by-barcode.js';
import type { Copy } from '../../catalogue/copies/copy.js';
import { copyChanges, copyInput } from '../../catalogue/copies/schema.js';
import type { Copies } from '../../catalogue/copies/service.js';
import { moveInput } from '../../catalogue/copy-moves/schema.js';
import { wholeList } from './paging.js';
import { copyListShape, copyShape } from './shapes.js';
import { idParams } from './validation.js';

const price = optional(wholeNumber(0, LARGEST_AMOUNT)).describe('In the currency’s smallest unit');
export const newCopy = copyInput.extend({ price }).partial();

/** Only staff get its price. */
export function copyAsSeen({ actor }: FastifyRequest, copy: Copy): z.infer<typeof copyShape> {
  if (hasRole(actor, 'librarian')) return copy;
  const { price, ...forAll } = copy;
  return forAll;
}

interface Needs {
  copies: Copies;
  deletion: Deletion;
}

export function copyApi(app: FastifyInstance, { copies, deletion }: Needs): void {
  const api = app.withTypeProvider<ZodTypeProvider>();

  api.get(
    '/copies',
    {
      config: { access: 'reader' },
      schema: {
        operationId: 'findCopies',
        summary: 'Find the copy that has a barcode',
        querystring: z.object({ barcode: singleLine(64).min(1) }),
        response: { 200: copyListShape },
      },
    },
    async (request) => {
      const { found } = await copiesByBarcode(copies, request.query.barcode);
      return wholeList(found.map((copy) => copyAsSeen(request, copy)));
    },
  );

  api.get(
    '/copies/:id',
    {
      config: { access: 'reader' },
      schema: {
        operationId: 'getCopy',
        summary: 'Get a copy',
        params: idParams,
        response: { 200: copyShape },
      },
    },
    async (request) => copyAsSeen(request, await copies.get(request.params.id)),
  );

  api.post(
    '/books/:id/copies',
    {
      config: { access: 'librarian' },
      schema: {
        operationId: 'addCopy',
        summary: 'Add a copy of a book. Without a barcode, one is made',
        params: idParams,
        body: newCopy,
        response: { 201: copyShape },
      },
    },
    async ({ actor, params, body }, reply) =>
      reply.code(201).send(await copies.add(actor, params.id, body)),
  );

  api.patch(
    '/copies/:id',
    {
      config: { access: 'librarian' },
      schema: {
        operationId: 'updateCopy',
        summary: 'Change the fields that are sent',
        params: idParams,
        body: copyChanges.extend({ price }).partial(),
        response: { 200: copyShape },
      },
    },
    async ({ actor, params, body }) => copies.update(actor, params.id, body),
  );

  api.post(
    '/copies/:id/moves',
    {
      config: { access: 'librarian' },
      schema: {
        operationId: 'moveCopy',
        summary: 'Give a copy, with its loans, to another book',
        params: idParams,
        body: moveInput,
        response: { 200: copyShape },
      },
    },
    async ({ actor, params, body }) =>
      (await copies.moveToBook(actor, params.id, body.bookId)).result,
  );

  api.delete(
    '/copies/:id',
    {
      config: { access: 'librarian' },
      schema: {
        operationId: 'deleteCopy',
        summary: 'Delete a copy that is not on loan',
        params: idParams,
        response: { 204: z.undefined() },
      },
    },
    async ({ actor, params }, reply) => {
      await deletion.ofCopy(actor, params.id);
      return reply.code(204).send();
    },
  );
}

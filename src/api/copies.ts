import type { ZodTypeProvider } from '@fastify/type-provider-zod';
import type { FastifyInstance } from 'fastify';
import { z } from 'zod';
import { singleLine } from '../base/input.js';
import type { Deletion } from '../catalogue/books/deletion/service.js';
import { copyChanges, copyInput } from '../catalogue/copies/schema.js';
import type { Copies } from '../catalogue/copies/service.js';
import { copiesByBarcode } from '../lending/copy-finder.js';
import { moveInput } from '../catalogue/copy-moves/schema.js';
import { wholeList } from './paging.js';
import { copyListShape, copyShape } from './shapes.js';
import { idParams } from './validation.js';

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
    async ({ query }) => wholeList((await copiesByBarcode(copies, query.barcode)).found),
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
    async ({ params }) => copies.get(params.id),
  );

  api.post(
    '/books/:id/copies',
    {
      config: { access: 'librarian' },
      schema: {
        operationId: 'addCopy',
        summary: 'Add a copy of a book. Without a barcode, one is made',
        params: idParams,
        body: copyInput.partial(),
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
        body: copyChanges.partial(),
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

import type { ZodTypeProvider } from '@fastify/type-provider-zod';
import type { FastifyInstance } from 'fastify';
import { z } from 'zod';
import { pageNumber } from '../../base/paging.js';
import { holdInput } from '../../lending/holds/schema.js';
import { HOLD_LISTS } from '../../lending/overview/hold-lists.js';
import type { Lending } from '../../lending/services.js';
import { numberedList, wholeList } from './paging.js';
import { holdListShape, holdShape } from './shapes.js';
import { idParams } from './validation.js';

type Needs = Pick<Lending, 'holds' | 'overview' | 'borrowers'>;

export function holdApi(app: FastifyInstance, { holds, overview, borrowers }: Needs): void {
  const api = app.withTypeProvider<ZodTypeProvider>();

  api.get(
    '/holds',
    {
      config: { access: 'librarian' },
      schema: {
        operationId: 'listHolds',
        summary: 'List holds, the oldest first: all open ones, unless `list` says otherwise',
        querystring: z.object({ list: z.enum(HOLD_LISTS).optional(), page: pageNumber }),
        response: { 200: holdListShape },
      },
    },
    async (request) => {
      const { actor, query } = request;
      const { list, page } = query;
      return numberedList(request, page, async (window) => {
        if (!list) return overview.openHolds(actor, window);
        const lists = await overview.holds(actor, { list, ...window });
        return { items: lists[list], total: lists.counts[list] };
      });
    },
  );

  api.get(
    '/users/:id/holds',
    {
      config: { access: 'member' },
      schema: {
        operationId: 'listHoldsOfUser',
        summary: 'List someone’s open holds. A member can list only their own',
        params: idParams,
        response: { 200: holdListShape },
      },
    },
    async ({ actor, params }) => {
      const { holds: theirs } = await overview.standing(actor, params.id);
      return wholeList(
        theirs.map((hold) => ({ ...hold, position: hold.copyId ? undefined : hold.position })),
      );
    },
  );

  api.post(
    '/holds',
    {
      config: { access: 'member' },
      schema: {
        operationId: 'placeHold',
        summary: 'Reserve a book. A librarian says for whom, by screen name or card',
        body: holdInput.partial({ screenName: true }),
        response: { 201: holdShape },
      },
    },
    async ({ actor, body }, reply) => {
      const borrower = await borrowers.meantBy(actor, body.screenName ?? null);
      return reply.code(201).send(await holds.place(actor, body.bookId, borrower.id));
    },
  );

  api.delete(
    '/holds/:id',
    {
      config: { access: 'member' },
      schema: {
        operationId: 'cancelHold',
        summary: 'Cancel a hold. A copy that was set aside goes to the next in the queue',
        params: idParams,
        response: { 204: z.undefined() },
      },
    },
    async ({ actor, params }, reply) => {
      await holds.cancel(actor, params.id);
      return reply.code(204).send();
    },
  );
}

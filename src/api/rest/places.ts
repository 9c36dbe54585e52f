import type { ZodTypeProvider } from '@fastify/type-provider-zod';
import type { FastifyInstance } from 'fastify';
import { z } from 'zod';
import type { Copies } from '../../catalogue/copies/service.js';
import { placeInput, placeRemoval } from '../../catalogue/places/schema.js';
import type { Places } from '../../catalogue/places/service.js';
import { wholeList } from './paging.js';
import { placeListShape, placeShape } from './shapes.js';
import { idParams } from './validation.js';
import { versionIn } from './versions.js';

interface Needs {
  places: Places;
  copies: Copies;
}

export function placeApi(app: FastifyInstance, { places, copies }: Needs): void {
  const api = app.withTypeProvider<ZodTypeProvider>();

  api.get(
    '/places',
    {
      config: { access: 'librarian' },
      schema: {
        operationId: 'listPlaces',
        summary: 'List the places',
        response: { 200: placeListShape },
      },
    },
    async () => wholeList(await places.all()),
  );

  api.get(
    '/places/:id',
    {
      config: { access: 'librarian' },
      schema: {
        operationId: 'getPlace',
        summary: 'Get a place',
        params: idParams,
        response: { 200: placeShape },
      },
    },
    async ({ params }) => places.get(params.id),
  );

  api.post(
    '/places',
    {
      config: { access: 'librarian' },
      schema: {
        operationId: 'addPlace',
        summary: 'Add a place. Without `loanDays`, it gets the library’s usual period',
        body: placeInput.partial({ loanDays: true }),
        response: { 201: placeShape },
      },
    },
    async ({ actor, body }, reply) => {
      const details = { loanDays: await places.usualLoanDays(), ...body };
      return reply.code(201).send(await places.add(actor, details));
    },
  );

  api.patch(
    '/places/:id',
    {
      config: { access: 'librarian', needsVersion: true },
      schema: {
        operationId: 'updatePlace',
        summary: 'Change the fields that are sent',
        params: idParams,
        body: placeInput.partial(),
        response: { 200: placeShape },
      },
    },
    async (request) => {
      const { actor, params, body } = request;
      const { name, loanDays } = await places.get(params.id);
      return places.update(actor, params.id, versionIn(request), { name, loanDays, ...body });
    },
  );

  api.delete(
    '/places/:id',
    {
      config: { access: 'librarian', needsVersion: true },
      schema: {
        operationId: 'deletePlace',
        summary: 'Delete a place. If it has copies, `moveTo` names the place that gets them',
        params: idParams,
        querystring: placeRemoval.partial(),
        response: { 204: z.undefined() },
      },
    },
    async (request, reply) => {
      const { actor, params, query } = request;
      await copies.removePlace(actor, params.id, query.moveTo, versionIn(request));
      return reply.code(204).send();
    },
  );
}

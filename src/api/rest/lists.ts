import type { ZodTypeProvider } from '@fastify/type-provider-zod';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { paths } from '../../base/paths/index.js';
import type { List } from '../../discovery/lists/list.js';
import { listInput } from '../../discovery/lists/schema.js';
import type { Lists } from '../../discovery/lists/service.js';
import { wholeList } from './paging.js';
import { listListShape, listShape } from './shapes.js';
import { idParams } from './validation.js';
import { versionIn } from './versions.js';

const changes = listInput.extend({ isShown: z.boolean() }).partial();

const toJson = (request: FastifyRequest, list: List): z.infer<typeof listShape> => ({
  ...list,
  url: request.addressOf(paths.list(list.id)),
});

export function listApi(app: FastifyInstance, lists: Lists): void {
  const api = app.withTypeProvider<ZodTypeProvider>();

  api.get(
    '/lists',
    {
      config: { access: 'reader' },
      schema: {
        operationId: 'listLists',
        summary: 'List the lists that staff made, the newest first. Readers get the shown ones',
        response: { 200: listListShape },
      },
    },
    async (request) => {
      const all = await lists.all(request.actor);
      return wholeList(all.map((list) => toJson(request, list)));
    },
  );

  api.get(
    '/lists/:id',
    {
      config: { access: 'reader' },
      schema: {
        operationId: 'getList',
        summary: 'Get a list',
        params: idParams,
        response: { 200: listShape },
      },
    },
    async (request) => toJson(request, await lists.get(request.actor, request.params.id)),
  );

  api.post(
    '/lists',
    {
      config: { access: 'librarian' },
      schema: {
        operationId: 'addList',
        summary: 'Add a list. Readers see it once it `isShown`',
        body: changes.extend({ name: listInput.shape.name }),
        response: { 201: listShape },
      },
    },
    async (request, reply) => {
      const list = await lists.add(request.actor, { note: null, isShown: false, ...request.body });
      return reply.code(201).send(toJson(request, list));
    },
  );

  api.patch(
    '/lists/:id',
    {
      config: { access: 'librarian', needsVersion: true },
      schema: {
        operationId: 'updateList',
        summary: 'Change the fields that are sent',
        params: idParams,
        body: changes,
        response: { 200: listShape },
      },
    },
    async (request) => {
      const { actor, params, body } = request;
      const details = { ...(await lists.get(actor, params.id)), ...body };
      return toJson(request, await lists.update(actor, params.id, versionIn(request), details));
    },
  );

  api.delete(
    '/lists/:id',
    {
      config: { access: 'librarian', needsVersion: true },
      schema: {
        operationId: 'deleteList',
        summary: 'Delete a list. Its books stay in the catalogue',
        params: idParams,
        response: { 204: z.undefined() },
      },
    },
    async (request, reply) => {
      await lists.remove(request.actor, request.params.id, versionIn(request));
      return reply.code(204).send();
    },
  );
}

import type { ZodTypeProvider } from '@fastify/type-provider-zod';
import type { FastifyInstance } from 'fastify';
import { z } from 'zod';
import { hasRole } from '../../base/access.js';
import type { Accounts } from '../../people/accounts/service.js';
import { screenName } from '../../people/users/rules.js';
import { userInput, userListInput } from '../../people/users/schema.js';
import type { Users } from '../../people/users/service.js';
import { STATUSES } from '../../people/users/user.js';
import { numberedList } from './paging.js';
import { userListShape, userShape } from './shapes.js';
import { idParams } from './validation.js';
import { versionIn } from './versions.js';

const changes = userInput.extend({ status: z.enum(STATUSES) }).partial();

interface Needs {
  users: Users;
  accounts: Accounts;
}

export function userApi(app: FastifyInstance, { users, accounts }: Needs): void {
  const api = app.withTypeProvider<ZodTypeProvider>();

  api.get(
    '/account',
    {
      config: { access: 'member' },
      schema: {
        operationId: 'getOwnUser',
        summary: 'Get the user whose token this is',
        response: { 200: userShape },
      },
    },
    async ({ actor }) => {
      const user = await accounts.own(actor);
      return hasRole(actor, 'librarian') ? user : { ...user, note: null };
    },
  );

  api.get(
    '/users',
    {
      config: { access: 'librarian' },
      schema: {
        operationId: 'listUsers',
        summary: 'List or search people',
        querystring: userListInput,
        response: { 200: userListShape },
      },
    },
    async (request) => {
      const { actor, query } = request;
      return numberedList(request, query.page, async (window) => ({
        items: await users.list(actor, { ...query, ...window }),
        total: await users.countMatching(actor, query),
      }));
    },
  );

  api.get(
    '/users/:id',
    {
      config: { access: 'librarian' },
      schema: {
        operationId: 'getUser',
        summary: 'Get a user',
        params: idParams,
        response: { 200: userShape },
      },
    },
    async ({ actor, params }) => users.get(actor, params.id),
  );

  api.post(
    '/users',
    {
      config: { access: 'librarian' },
      schema: {
        operationId: 'addUser',
        summary: 'Add a user, who has no password until they are handed a link',
        body: changes.extend({ screenName }),
        response: { 201: userShape },
      },
    },
    async ({ actor, body: { status, ...details } }, reply) => {
      const user = await accounts.saveWithStatus(actor, status, () => users.create(actor, details));
      return reply.code(201).send(user);
    },
  );

  api.patch(
    '/users/:id',
    {
      config: { access: 'librarian', needsVersion: true },
      schema: {
        operationId: 'updateUser',
        summary: 'Change the fields that are sent',
        params: idParams,
        body: changes,
        response: { 200: userShape },
      },
    },
    async (request) => {
      const { actor, params } = request;
      const { status, ...details } = request.body;
      return accounts.saveWithStatus(actor, status, () =>
        users.update(actor, params.id, versionIn(request), details),
      );
    },
  );

  api.delete(
    '/users/:id',
    {
      config: { access: 'librarian', needsVersion: true },
      schema: {
        operationId: 'deleteUser',
        summary: 'Delete a user who has nothing on loan',
        params: idParams,
        response: { 204: z.undefined() },
      },
    },
    async (request, reply) => {
      await users.remove(request.actor, request.params.id, versionIn(request));
      return reply.code(204).send();
    },
  );
}

import type { Accounts } from '../people/accounts/service.js';
import { screenName } from '../people/users/rules.js';
import { userInput, userListInput } from '../people/users/schema.js';
import type { Users } from '../people/users/service.js';
import { endpoint, type Endpoint } from './endpoint.js';
import { numberedList } from './paging.js';
import { userListShape, userShape } from './shapes.js';

const changes = userInput.partial();

export function userEndpoints({
  users,
  accounts,
}: {
  users: Users;
  accounts: Accounts;
}): Endpoint[] {
  return [
    endpoint({
      name: 'getOwnUser',
      summary: 'Get the user whose token this is',
      method: 'GET',
      path: '/account',
      access: 'member',
      answer: userShape,
      run: ({ actor }) => accounts.own(actor),
    }),
    endpoint({
      name: 'listUsers',
      summary: 'List or search people',
      method: 'GET',
      path: '/users',
      access: 'librarian',
      query: userListInput,
      answer: userListShape,
      run: ({ request, actor, query }) =>
        numberedList(request, query.page, async (window) => ({
          items: await users.list(actor, { ...query, ...window }),
          total: await users.countMatching(actor, query),
        })),
    }),
    endpoint({
      name: 'getUser',
      summary: 'Get a user',
      method: 'GET',
      path: '/users/:id',
      access: 'librarian',
      answer: userShape,
      run: ({ actor, id }) => users.get(actor, id),
    }),
    endpoint({
      name: 'addUser',
      summary: 'Add a user, who has no password until they are handed a link',
      method: 'POST',
      path: '/users',
      access: 'librarian',
      body: changes.extend({ screenName }),
      answer: userShape,
      creates: true,
      run: ({ actor, body }) => users.create(actor, body),
    }),
    endpoint({
      name: 'updateUser',
      summary: 'Change the fields that are sent',
      method: 'PATCH',
      path: '/users/:id',
      access: 'librarian',
      body: changes,
      answer: userShape,
      needsVersion: true,
      run: ({ actor, id, version, body }) => users.update(actor, id, version, body),
    }),
    endpoint({
      name: 'deleteUser',
      summary: 'Delete a user who has nothing on loan',
      method: 'DELETE',
      path: '/users/:id',
      access: 'librarian',
      needsVersion: true,
      run: ({ actor, id, version }) => users.remove(actor, id, version),
    }),
  ];
}

import type { FastifyInstance } from 'fastify';
import { ROLES } from '../../base/access.js';
import { PAGE_SIZE, pageCount } from '../../base/paging.js';
import { paths } from '../../base/paths/index.js';
import { allow } from '../../web/guard.js';
import { numberedPager, sortHeadings } from '../../web/paging.js';
import { groupKey } from './keys.js';
import { userListInput } from './schema.js';
import type { Users } from './service.js';
import { STATUSES, USER_SORTS } from './user.js';

export function userListRoutes(app: FastifyInstance, users: Users): void {
  app.get('/users', allow('librarian'), async ({ actor, query, t }, reply) => {
    const { page: asked = 1, ...state } = userListInput.parse(query);
    const total = await users.countMatching(actor, state);
    const page = Math.min(asked, pageCount(total));
    const offset = (page - 1) * PAGE_SIZE;
    const groups = (await users.groups(actor)).map(({ name }) => name);
    const group = groups.find((name) => groupKey(name) === groupKey(state.group ?? null));

    return reply.view('people/users/list', {
      total,
      page,
      people: await users.list(actor, { ...state, offset, limit: PAGE_SIZE }),
      pending: await users.countMatching(actor, { status: 'pending' }),
      state: { ...state, group },
      filters: {
        group: groups.map((value) => ({ value, text: value })),
        role: ROLES.map((value) => ({ value, text: t(`users.roles.${value}`) })),
        status: STATUSES.map((value) => ({ value, text: t(`users.statuses.${value}`) })),
      },
      headings: sortHeadings(paths.users(), state, USER_SORTS),
      pager: numberedPager(paths.users(), state, page, total),
    });
  });
}

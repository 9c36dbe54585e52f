import type { FastifyInstance } from 'fastify';
import { ROLES } from '../../base/access.js';
import { PAGE_SIZE, pageCount } from '../../base/paging.js';
import { paths } from '../../base/paths/index.js';
import { asOption } from '../../web/form-display.js';
import { allow } from '../../web/guard.js';
import { numberedPager, sortHeadings } from '../../web/paging.js';
import { distinctTypes, knownType } from './borrower-types.js';
import { groupKey } from './keys.js';
import { MEMBERSHIP_STATES } from './membership.js';
import { userListInput } from './schema.js';
import type { Users } from './service.js';
import { STATUSES, USER_SORTS } from './user.js';
import type { UserListFilter, UserListView } from './views.js';

const COLUMNS = USER_SORTS.map((sort) => ({ sort, label: `users.fields.${sort}` }));

export function userListRoutes(app: FastifyInstance, users: Users): void {
  app.get('/users', allow('librarian'), async ({ actor, query, t, library }, reply) => {
    const { page: asked = 1, ...state } = userListInput.parse(query);
    const total = await users.countMatching(actor, state);
    const page = Math.min(asked, pageCount(total));
    const offset = (page - 1) * PAGE_SIZE;
    const groups = (await users.groups(actor)).map(({ name }) => name);
    const group = groups.find((name) => groupKey(name) === groupKey(state.group ?? null));

    const { q, borrowerType, membership, role, status, sort, order } = state;
    const types = distinctTypes([
      borrowerType,
      ...(await users.borrowerTypes(actor)),
      ...library.borrowerTypes,
    ]).sort();
    const memberships = (library.hasMemberships || membership ? MEMBERSHIP_STATES : []).map(
      (value) => ({ value, text: t(`members.states.${value}`) }),
    );
    const roles = ROLES.map((value) => ({ value, text: t(`users.roles.${value}`) }));
    const statuses = STATUSES.map((value) => ({ value, text: t(`users.statuses.${value}`) }));
    const filters: UserListFilter[] = [
      { name: 'group', chosen: group, options: groups.map(asOption) },
      {
        name: 'borrowerType',
        chosen: knownType(borrowerType, types),
        options: types.map(asOption),
      },
      { name: 'membership', chosen: membership, options: memberships },
      { name: 'role', chosen: role, options: roles },
      { name: 'status', chosen: status, options: statuses },
    ];
    const title = t('users.title');

    return reply.view<UserListView>('people/users/list', {
      title: page > 1 ? t('pager.title', { title, page }) : title,
      total,
      people: await users.list(actor, { ...state, offset, limit: PAGE_SIZE }),
      pending: await users.countMatching(actor, { status: 'pending' }),
      state: { q, group, membership, status, sort, order },
      exported: { q, group: state.group, borrowerType, membership, role, status },
      filters: filters.filter(({ options }) => options.length > 0),
      headings: sortHeadings(paths.users(), state, COLUMNS),
      pager: numberedPager(paths.users(), state, page, total),
    });
  });
}

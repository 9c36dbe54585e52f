import type { FastifyInstance } from 'fastify';
import { paths } from '../../base/paths/index.js';
import { allow } from '../../web/guard.js';
import { moneyText } from '../../web/money.js';
import { idIn } from '../../web/params.js';
import { renewalForm } from './form.js';
import { userPage } from './page.js';
import type { Users } from './service.js';
import type { RenewAheadView } from './views.js';

export function membershipRoutes(app: FastifyInstance, users: Users): void {
  const { showUser } = userPage(users);

  app.post('/users/:id/membership', allow('librarian'), async (request, reply) => {
    const form = await renewalForm.submit(request.body, ({ until, confirm }) => {
      const pressed =
        until === undefined ? undefined : { seen: until || null, isConfirmed: confirm };
      return users.renewMembership(request.actor, idIn(request), pressed);
    });
    if (!form.ok) return showUser(reply.code(form.status), form);

    const { user, outcome, fee } = form.result;
    const name = user.fullName ?? user.screenName;
    const day = user.memberUntil ? request.format.day(user.memberUntil) : '';
    const next = app.site.localPath(form.values.back) ?? paths.user(user.id);
    if (outcome === 'wholePeriodLeft') {
      const membership = { userId: user.id, until: user.memberUntil, back: app.site.url(next) };
      return reply
        .code(409)
        .view<RenewAheadView>('people/users/renew-ahead', { name, day, membership });
    }
    if (fee) {
      const amount = moneyText(fee, request);
      return reply.notice('members.renewal.charged', { name, day, amount }).seeOther(next);
    }
    return reply
      .notice(day ? `members.renewal.${outcome}` : 'members.renewal.dayRemoved', { name, day })
      .seeOther(next);
  });
}

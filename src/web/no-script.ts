// Back fetches a page afresh, and puts the typed text over it. With no script to put the hidden
// fields back too, only the address is as it was. So such a browser gets them in the address.
import type { FastifyInstance } from 'fastify';
import { DAY, HOUR, SECOND } from '../base/clock.js';
import { paths } from '../base/paths/index.js';
import { siteCookie } from './cookies.js';
import { allow } from './guard.js';

/** Add it before the layout, which would take a waiting notice. */
export function addNoScript(app: FastifyInstance): void {
  const cookie = siteCookie(app.site, 'no-script');
  app.decorateRequest('keptInAddress', null);

  // Pages ask for it inside <noscript>.
  app.get(paths.noScript(), allow('asset'), (_request, reply) => {
    cookie.set(reply, 'yes', (30 * DAY) / SECOND);
    const lasting = `private, max-age=${HOUR / SECOND}`;
    return reply.type('text/css; charset=utf-8').header('cache-control', lasting).send('');
  });

  app.addHook('onSend', (request, reply, _payload, done) => {
    const { keptInAddress: kept, url } = request;
    if (!kept || reply.statusCode !== 200 || !cookie.read(request)) return done();
    const query = `${url.includes('?') ? '&' : '?'}${new URLSearchParams(kept).toString()}`;
    reply
      .code(303)
      .header('location', app.site.url(url + query))
      .removeHeader('content-type');
    done(null, '');
  });
}

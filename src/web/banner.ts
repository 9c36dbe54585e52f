import type { FastifyInstance, FastifyRequest } from 'fastify';
import { paths } from '../base/paths/index.js';
import { escapeHtml } from './escape.js';

const BODY = /<body\b[^>]*>/;
/** The status page itself, and sheets that are laid out for paper. */
const EXEMPT = /^\/(status|(labels|cards)\/sheets)\b|[?&]printable=/;

/**
 * Tells admins of the status page's topics that need attention. It goes into the page and not the
 * layout, which may be an owner's old copy. Add it before the layout.
 */
export function addBanner(app: FastifyInstance, troubled: () => Promise<string[]>): void {
  function bannerOf({ t, format }: FastifyRequest, topics: string[]): string {
    const names = format.list(topics.map((topic) => t(`status.topics.${topic}`)));
    const text = escapeHtml(t('status.banner', { topics: names }));
    const link = `<a href="${escapeHtml(app.site.url(paths.status()))}">${escapeHtml(t('status.see'))}</a>`;
    return `<p class="warning status-banner screen-only">${text} ${link}</p>`;
  }

  app.addHook('onSend', (request, reply, page, done) => {
    const { actor, url } = request;
    if (actor?.role !== 'admin' || typeof page !== 'string') return done();
    const isPage = String(reply.getHeader('content-type')).startsWith('text/html');
    if (!isPage || EXEMPT.test(url) || reply.statusCode !== 200) return done();

    troubled().then((topics) => {
      if (topics.length === 0) return done();
      done(
        null,
        page.replace(BODY, (tag) => tag + bannerOf(request, topics)),
      );
    }, done);
  });
}

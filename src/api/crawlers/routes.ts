import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { NotFound } from '../../base/errors.js';
import { paths } from '../../base/paths/index.js';
import type { Database } from '../../platform/db/database.js';
import { fileInside } from '../../web/files.js';
import { allow } from '../../web/guard.js';
import { paramIn } from '../../web/params.js';
import { robotsText } from './robots.js';
import { createSitemapStore } from './store.js';
import type { SitemapIndexView, SitemapView } from './views.js';

const XML = 'application/xml; charset=utf-8';

/** A crawler cannot sign in, so it is not sent to the sign-in page. */
function requireOpen({ library }: FastifyRequest): void {
  if (!library.isOpenToVisitors) throw new NotFound();
}

export function crawlerRoutes(app: FastifyInstance, db: Database, dataDir: string): void {
  const store = createSitemapStore(db);
  const anyone = allow('anyone');

  app.get('/robots.txt', anyone, async (request, reply) => {
    const own = await fileInside(join(dataDir, 'public'), 'robots.txt');
    const { isOpenToVisitors } = request.library;
    const sitemap = isOpenToVisitors ? request.addressOf(paths.sitemap()) : undefined;
    reply.type('text/plain; charset=utf-8');
    return own ? readFile(own) : robotsText(app.site, sitemap);
  });

  app.get('/sitemap.xml', anyone, async (request, reply) => {
    requireOpen(request);
    const parts = await store.parts();
    const addresses = parts.map((part) => request.addressOf(paths.sitemapPart(part)));
    return reply.type(XML).view<SitemapIndexView>('api/crawlers/sitemap-index', { addresses });
  });

  app.get('/sitemap-:id.xml', anyone, async (request, reply) => {
    requireOpen(request);
    const part = paramIn(request, 'id');
    if (!/^[1-9]\d{0,8}$/.test(part)) throw new NotFound();
    const pages: SitemapView['pages'] = (await store.booksIn(Number(part))).map((book) => ({
      address: request.addressOf(paths.book(book)),
      changed: new Date(book.changedAt).toISOString(),
    }));
    // So an empty catalogue has a valid sitemap too.
    if (part === '1')
      pages.unshift({ address: request.addressOf(paths.home()), changed: undefined });
    if (pages.length === 0) throw new NotFound();
    return reply.type(XML).view<SitemapView>('api/crawlers/sitemap', { pages });
  });
}

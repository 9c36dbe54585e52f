import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { NotFound } from '../../base/errors.js';
import { paths } from '../../base/paths/index.js';
import { fileInside } from '../../web/files.js';
import { allow } from '../../web/guard.js';
import { paramIn } from '../../web/params.js';
import { robotsText } from './robots.js';
import type { Sitemap } from './service.js';
import type { SitemapIndexView, SitemapView } from './views.js';

const XML = 'application/xml; charset=utf-8';

/** A crawler cannot sign in, so it is not sent to the sign-in page. */
function requireOpen({ library }: FastifyRequest): void {
  if (!library.isOpenToVisitors) throw new NotFound();
}

export function crawlerRoutes(app: FastifyInstance, sitemap: Sitemap, dataDir: string): void {
  const anyone = allow('anyone');

  app.get('/robots.txt', anyone, async (request, reply) => {
    const own = await fileInside(join(dataDir, 'public'), 'robots.txt');
    const { isOpenToVisitors } = request.library;
    const address = isOpenToVisitors ? request.addressOf(paths.sitemap()) : undefined;
    reply.type('text/plain; charset=utf-8');
    return own ? readFile(own) : robotsText(app.site, address);
  });

  app.get('/sitemap.xml', anyone, async (request, reply) => {
    requireOpen(request);
    const addresses = (await sitemap.partPaths()).map((path) => request.addressOf(path));
    return reply.type(XML).view<SitemapIndexView>('api/crawlers/sitemap-index', { addresses });
  });

  app.get('/sitemap-:id.xml', anyone, async (request, reply) => {
    requireOpen(request);
    const part = paramIn(request, 'id');
    if (!/^[1-9]\d{0,8}$/.test(part)) throw new NotFound();
    const pages = (await sitemap.pagesIn(Number(part))).map(({ path, changed }) => ({
      address: request.addressOf(path),
      changed,
    }));
    if (pages.length === 0) throw new NotFound();
    return reply.type(XML).view<SitemapView>('api/crawlers/sitemap', { pages });
  });
}

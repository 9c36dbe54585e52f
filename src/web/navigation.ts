import type { FastifyInstance } from 'fastify';
import type { Site } from '../base/site.js';

declare module 'fastify' {
  interface FastifyInstance {
    site: Site;
  }
  interface FastifyRequest {
    /** The path of the page that led here, if it is one of this site's. */
    cameFrom(): string | undefined;
    /** A whole address, by the name that this request used if there is no BASE_URL. Never for mail. */
    addressOf(path: string): string;
  }
  interface FastifyReply {
    /** Answers 303, to one of the site's own paths. */
    seeOther(path: string): FastifyReply;
  }
}

export function addNavigation(app: FastifyInstance, site: Site): void {
  app.decorate('site', site);

  app.decorateRequest('cameFrom', function () {
    const { referer = '' } = this.headers;
    if (!URL.canParse(referer)) return undefined;
    const { host, pathname, search } = new URL(referer);
    const isOwn = host === this.host || host === site.baseUrl?.host;
    return isOwn ? site.localPath(pathname + search) : undefined;
  });

  app.decorateRequest('addressOf', function (path: string) {
    return site.absoluteUrl(path) ?? `${this.protocol}://${this.host}${path}`;
  });

  app.decorateReply('seeOther', function (path: string) {
    return this.redirect(site.url(path), 303);
  });
}

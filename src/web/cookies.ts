import type { FastifyReply, FastifyRequest } from 'fastify';
import { memoize } from '../base/memoize.js';
import type { Site } from '../base/site.js';

const HOSTS_KEPT = 16;

export interface Cookie {
  read(request: FastifyRequest): string | undefined;
  /** Without `seconds`, it lasts until the browser closes. */
  set(reply: FastifyReply, value: string, seconds?: number): void;
  clear(reply: FastifyReply): void;
}

/** A cookie that scripts cannot read, and that another library on the same host leaves alone. */
export function siteCookie(site: Site, purpose: string): Cookie {
  const securePrefix = site.basePath ? '__Secure-' : '__Host-';
  const prefix = `${site.isSecure ? securePrefix : ''}dustjacket-${purpose}`;
  const subPath = site.basePath.replace(/\W/g, '-');
  const options = {
    path: site.basePath || '/',
    httpOnly: true,
    sameSite: 'lax',
    secure: site.isSecure,
  } as const;

  // Browsers send a host's cookies to all its ports and sub-paths, so both are in the name.
  const nameAt = memoize((host: string) => {
    const port = site.baseUrl ? site.baseUrl.port : /:(\d{1,5})$/.exec(host)?.[1];
    return port ? `${prefix}-${port}${subPath}` : prefix + subPath;
  }, HOSTS_KEPT);
  const nameFor = (request: FastifyRequest): string => nameAt(request.host);

  return {
    read: (request) => request.cookies[nameFor(request)],
    set(reply, value, seconds) {
      reply.setCookie(nameFor(reply.request), value, { ...options, maxAge: seconds });
    },
    clear(reply) {
      reply.clearCookie(nameFor(reply.request), options);
    },
  };
}

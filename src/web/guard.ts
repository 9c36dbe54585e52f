import type { FastifyContextConfig, FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { hasRole, VISITOR, type Actor, type Role } from '../base/access.js';
import { Forbidden, NotSignedIn } from '../base/errors.js';
import type { Language } from '../base/languages.js';
import { paths } from '../base/paths/index.js';
import { FIRST_LOOK, type LookChoices } from '../platform/preferences/look.js';
import {
  NO_EXTRAS,
  type GeneralPreferences,
  type LendingExtras,
} from '../platform/preferences/service.js';
import { siteCookie, type Cookie } from './cookies.js';
import { isForged, isRead } from './csrf.js';
import { browserSecret, formKeyIn } from './form-key.js';
import { securityHeaders } from './headers.js';
import { hasSomethingToLose } from './unsent.js';
import { isSmallForm } from './uploads.js';

/**
 * Who may use a route.
 * - `asset`: anyone, and no session is looked up, so it works while the database is away
 * - `anyone`: visitors too
 * - `reader`: whoever may see the catalogue, which includes visitors until the admin closes it
 * - a role: that one, and those above it
 * - `station`: a browser that has been made one. It may use nothing else but assets
 */
export type Access = 'asset' | 'anyone' | 'reader' | Role | 'station';

export const API_ROOT = '/api/v1';

/** What every page needs to know of the library. */
export interface LibraryFacts extends LendingExtras, LookChoices {
  name: string;
  language: Language;
  isOpenToVisitors: boolean;
  registration: GeneralPreferences['registration'];
  ownKinds: GeneralPreferences['ownKinds'];
  /** Whether staff have made a list that readers see. */
  hasLists: boolean;
  takesWishes: boolean;
  /** What people call the OpenID Connect provider. Null while there is none. */
  oidcName: string | null;
}

declare module 'fastify' {
  interface FastifyContextConfig {
    access?: Access;
  }
  interface FastifyInstance {
    sessionCookie: Cookie;
    stationCookie: Cookie;
    /** Every route, with who may use it. */
    routeTable: { method: string; url: string; access: Access }[];
  }
  interface FastifyRequest {
    actor: Actor;
    library: LibraryFacts;
    /** A form from a browser whose session has ended. It is read, but never reaches its route. */
    isTurnedAway: boolean;
  }
}

/** The options of a route that says who may use it: `app.get('/users', allow('admin'), …)`. */
export function allow(
  access: Access,
  more?: FastifyContextConfig,
): { config: FastifyContextConfig } {
  return { config: { access, ...more } };
}

export function mayUse({ actor, library }: FastifyRequest, access: Access): boolean {
  if (access === 'asset') return true;
  if (access === 'station' || actor.role === 'station') return access === actor.role;
  if (access === 'anyone') return true;
  if (access === 'reader') return library.isOpenToVisitors || hasRole(actor, 'member');
  return hasRole(actor, access);
}

export function bearerToken({ headers }: FastifyRequest): string | undefined {
  return /^Bearer +(\S+)$/i.exec(headers.authorization ?? '')?.[1];
}

export interface GuardOptions {
  /** Whose session a token is, if it is still good. */
  identify: (token: string) => Promise<Actor | undefined>;
  /** The same for a personal token of the API. */
  identifyBearer: (token: string) => Promise<Actor | undefined>;
  identifyStation: (token: string) => Promise<Actor | undefined>;
  library: () => Promise<LibraryFacts>;
}

/** Finds out who is asking, and refuses those who may not. */
export function guardRoutes(app: FastifyInstance, options: GuardOptions): void {
  const { identify, identifyBearer, identifyStation, library } = options;
  const { site } = app;
  const headers = securityHeaders(site);
  // For error pages while the database is away.
  let lastKnown: LibraryFacts = {
    name: 'Dustjacket',
    language: 'en',
    isOpenToVisitors: false,
    registration: 'off',
    ownKinds: [],
    hasLists: false,
    takesWishes: false,
    oidcName: null,
    ...NO_EXTRAS,
    ...FIRST_LOOK,
  };

  app.decorate('sessionCookie', siteCookie(site, 'session'));
  app.decorate('stationCookie', siteCookie(site, 'station'));
  app.decorate('routeTable', []);
  app.decorateRequest('actor');
  app.decorateRequest('library');
  app.decorateRequest('isTurnedAway', false);

  app.addHook('onRoute', ({ method, url, config }) => {
    const access = config?.access;
    if (!access) throw new Error(`${String(method)} ${url} does not say who may use it`);
    app.routeTable.push(...[method].flat().map((one) => ({ method: one, url, access })));
  });

  app.addHook('onRequest', async (request, reply) => {
    request.actor = VISITOR;
    request.library = lastKnown;
    reply.headers(headers);
    // Only "not found" has no route, and so no declaration.
    const { access = 'anyone', url = request.url } = request.routeOptions.config;
    if (access === 'asset') return;

    const isApi = url.startsWith(API_ROOT);
    const bearer = isApi && bearerToken(request);
    // After a sign-out on a shared computer, the back button must show nothing.
    const token = app.sessionCookie.read(request);
    const stationToken = app.stationCookie.read(request);
    reply.header(
      'cache-control',
      token || bearer || stationToken ? 'no-store' : 'private, no-cache',
    );
    request.library = lastKnown = await library();

    const station = stationToken && (await identifyStation(stationToken));
    if (station) {
      request.actor = station;
      if (isForged(request, site)) throw new Forbidden('errors.crossSite');
    } else if (bearer) {
      // No browser adds a token by itself, so such a request cannot be forged.
      request.actor = (await identifyBearer(bearer)) ?? VISITOR;
      if (request.actor === VISITOR) throw new NotSignedIn('api.wrongToken');
    } else {
      if (token) request.actor = (await identify(token)) ?? VISITOR;
      if (isForged(request, site)) throw new Forbidden('errors.crossSite');
    }

    if (mayUse(request, access)) return;
    if (station && isApi) throw new Forbidden('station.only');
    if (station) return reply.seeOther(paths.station());
    if (access === 'station' && isRead(request)) return toStations(reply);
    if (request.actor !== VISITOR) throw new Forbidden();
    if (isApi) throw new NotSignedIn('api.needsToken');

    // What was typed must not be lost, and its first sending may be what renewed the session.
    request.isTurnedAway = isSmallForm(request) && browserSecret(request) !== undefined;
    if (!request.isTurnedAway) return toSignIn(reply);
  });

  app.addHook('preHandler', (request, reply, done) => {
    if (!request.isTurnedAway) return done();
    const isForStation = request.routeOptions.config.access === 'station';
    if (isForStation) return done(new Forbidden('station.notOne'));
    if (hasSomethingToLose(request.body)) return done(new NotSignedIn('errors.signedOut'));
    if (formKeyIn(request.body)) reply.notice('errors.signedOut');
    void toSignIn(reply);
  });
}

/** For a browser that asks for a station's page, and is none. */
function toStations(reply: FastifyReply): FastifyReply {
  if (!hasRole(reply.request.actor, 'admin')) throw new Forbidden('station.notOne');
  return reply.seeOther(paths.stations());
}

function toSignIn(reply: FastifyReply): FastifyReply {
  const { request, server } = reply;
  const back = isRead(request) ? request.url : request.cameFrom();
  return reply.seeOther(paths.login({ redirect: back && server.site.url(back) }));
}

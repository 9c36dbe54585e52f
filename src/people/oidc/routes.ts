import type { FastifyInstance } from 'fastify';
import type { Sessions } from '../sessions/service.js';
import { attemptRoutes } from './attempts/routes.js';
import type { Oidc } from './service.js';
import { olderEmailRoutes } from './settings/older-email-routes.js';
import { oidcSettingsRoutes } from './settings/routes.js';
import { oidcSignInRoutes } from './sign-in/routes.js';
import { ownTieRoutes } from './ties/own-routes.js';
import { staffTieRoutes } from './ties/staff-routes.js';

interface Needs {
  oidc: Oidc;
  sessions: Sessions;
}

export function oidcRoutes(app: FastifyInstance, { oidc, sessions }: Needs): void {
  const { settings, olderEmails, flows, ties, ownTies, attempts, signIn } = oidc;
  oidcSignInRoutes(app, { flows, signIn, ownTies, sessions });
  ownTieRoutes(app, { ties, ownTies, sessions });
  staffTieRoutes(app, ties);
  attemptRoutes(app, attempts);
  oidcSettingsRoutes(app, { settings, ties, attempts, olderEmails });
  olderEmailRoutes(app, olderEmails);
}

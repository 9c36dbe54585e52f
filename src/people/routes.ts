import type { FastifyInstance } from 'fastify';
import { accountRoutes } from './accounts/routes.js';
import { peopleExportRoutes } from './exports/routes.js';
import { MENU_ITEMS } from './menu.js';
import { oidcRoutes } from './oidc/routes.js';
import { recoveryRoutes } from './recovery/routes.js';
import type { People } from './services.js';
import { sessionRoutes } from './sessions/routes.js';
import { memberSettingsRoutes } from './settings/routes.js';
import { tokenRoutes } from './tokens/routes.js';
import { userRoutes } from './users/routes.js';

export function peopleRoutes(app: FastifyInstance, { people }: { people: People }): void {
  const { users, sessions, recovery, accounts, tokens } = people;
  app.addMenuItems(MENU_ITEMS);
  userRoutes(app, { users });
  sessionRoutes(app, { sessions, users });
  oidcRoutes(app, { oidc: people.oidc, sessions });
  recoveryRoutes(app, { recovery, sessions, tokens });
  accountRoutes(app, { accounts, users, sessions });
  tokenRoutes(app, { tokens });
  memberSettingsRoutes(app, people.preferences);
  peopleExportRoutes(app, people.peopleExports);
}

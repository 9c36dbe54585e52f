import type { FastifyInstance } from 'fastify';
import type { Users } from '../users/service.js';
import { activeSessionRoutes } from './active/routes.js';
import { handOffRoutes } from './hand-off/routes.js';
import { secondFactorRoutes } from './second-factor/routes.js';
import type { Sessions } from './service.js';
import { signInRoutes } from './sign-in/routes.js';

interface Needs {
  sessions: Sessions;
  users: Users;
}

export function sessionRoutes(app: FastifyInstance, { sessions, users }: Needs): void {
  const { secondFactors, handOff } = sessions;
  signInRoutes(app, { sessions });
  activeSessionRoutes(app, { sessions });
  secondFactorRoutes(app, { secondFactors, sessions, users });
  handOffRoutes(app, { handOff, sessions });
}

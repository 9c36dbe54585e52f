import type { FastifyInstance } from 'fastify';
import { activeSessionRoutes } from './active/routes.js';
import { handOffRoutes } from './hand-off/routes.js';
import { secondFactorRoutes } from './second-factor/routes.js';
import type { Sessions } from './service.js';
import { signInRoutes } from './sign-in/routes.js';

export function sessionRoutes(app: FastifyInstance, { sessions }: { sessions: Sessions }): void {
  const { secondFactors, handOff } = sessions;
  signInRoutes(app, { sessions });
  activeSessionRoutes(app, { sessions });
  secondFactorRoutes(app, { secondFactors, sessions });
  handOffRoutes(app, { handOff, sessions });
}

import type { FastifyInstance } from 'fastify';
import { handOffRoutes } from './hand-off/routes.js';
import { openSessionRoutes } from './open/routes.js';
import { secondFactorRoutes } from './second-factor/routes.js';
import type { Sessions } from './service.js';
import { signInRoutes } from './sign-in/routes.js';

export function sessionRoutes(app: FastifyInstance, { sessions }: { sessions: Sessions }): void {
  const { secondFactors, handOff } = sessions;
  signInRoutes(app, { sessions });
  openSessionRoutes(app, { sessions });
  secondFactorRoutes(app, { secondFactors, sessions });
  handOffRoutes(app, { handOff, sessions });
}

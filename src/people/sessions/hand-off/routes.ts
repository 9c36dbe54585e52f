import type { FastifyInstance } from 'fastify';
import { typedValues } from '../../../web/forms.js';
import { allow } from '../../../web/guard.js';
import type { ActiveSessions } from '../active/service.js';
import { browserOf, continueSignIn } from '../browser.js';
import type { HandOffView } from '../views.js';
import type { HandOff } from './service.js';

interface Needs {
  handOff: HandOff;
  sessions: ActiveSessions;
}

export function handOffRoutes(app: FastifyInstance, { handOff, sessions }: Needs): void {
  // It only asks, so that a link cannot sign someone in to another's account unawares.
  app.get('/handoff', allow('anyone'), async (request, reply) => {
    const { ticket = '', redirect } = typedValues(request.query);
    const { screenName } = await handOff.check(ticket);
    return reply
      .header('cache-control', 'no-store')
      .view<HandOffView>('people/sessions/hand-off', { screenName, ticket, redirect });
  });

  app.post('/handoff', allow('anyone'), async (request, reply) => {
    const { ticket = '', redirect } = typedValues(request.body);
    const result = await handOff.accept(ticket, browserOf(request));
    return continueSignIn(reply, sessions, result, redirect);
  });
}

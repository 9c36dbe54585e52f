import type { FastifyInstance } from 'fastify';
import { typedValues } from '../../../web/forms.js';
import { allow } from '../../../web/guard.js';
import { browserOf, followAdmission } from '../browser.js';
import type { OpenSessions } from '../open/service.js';
import type { HandOffView } from '../views.js';
import type { HandOff } from './service.js';

interface Needs {
  handOff: HandOff;
  sessions: OpenSessions;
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
    const admission = await handOff.accept(ticket, browserOf(request));
    return followAdmission(reply, sessions, admission, redirect);
  });
}

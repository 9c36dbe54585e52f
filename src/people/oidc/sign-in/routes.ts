import type { FastifyInstance, FastifyRequest } from 'fastify';
import { paths } from '../../../base/paths/index.js';
import { typedValues } from '../../../web/forms.js';
import { allow } from '../../../web/guard.js';
import type { ActiveSessions } from '../../sessions/active/service.js';
import { browserOf, continueSignIn, leaveSession } from '../../sessions/browser.js';
import type { Flows } from '../flows/service.js';
import { departing, travellerOf } from '../flows/traveller.js';
import type { OwnTies } from '../ties/own.js';
import { showFailure } from './failure.js';
import type { OidcSignIn } from './service.js';

interface Needs {
  flows: Flows;
  signIn: OidcSignIn;
  ownTies: OwnTies;
  sessions: ActiveSessions;
}

export function oidcSignInRoutes(app: FastifyInstance, needs: Needs): void {
  const { flows, signIn, ownTies, sessions } = needs;
  const { site } = app;
  const anyone = allow('anyone');

  // A link and no form, so that `form-action 'self'` can stay, and the school's site can link here.
  app.get('/login/oidc', anyone, async (request, reply) => {
    reply.header('cache-control', 'no-store');
    const query = typedValues(request.query);
    const path = site.localPath(query.redirect);
    const redirect = path && site.url(path);

    // The cookie must be set where the provider sends the browser back to. Only one move is made,
    // since a proxy may hide the host that was asked for.
    const moved = site.absoluteUrl(paths.oidcSignIn({ redirect, moved: true }));
    if (request.library.oidcName && moved && !query.moved && !isAtPublicAddress(request)) {
      return reply.redirect(moved, 303);
    }
    try {
      const purpose = { sessionId: null, redirect: redirect ?? null };
      return reply.redirect(await flows.begin(departing(reply), purpose), 303);
    } catch (error) {
      return showFailure(reply, error, redirect);
    }
  });

  app.get('/login/oidc/callback', anyone, async (request, reply) => {
    reply.header('cache-control', 'no-store');
    const { search } = new URL(request.url, 'http://site.invalid');
    const browser = browserOf(request);
    let redirect: string | undefined;
    try {
      const flow = await flows.finish(travellerOf(request), search.slice(1));
      if (flow.sessionId !== null) {
        await ownTies.finish(request.actor, browser, flow.sessionId, flow.identity);
        return reply.notice('oidc.ties.tied').seeOther(paths.ownTie());
      }

      // On a shared computer, someone who is refused must not be left in the last person's account.
      await leaveSession(reply, sessions);
      reply.answerAsVisitor();

      redirect = flow.redirect ?? undefined;
      const { result, newMember } = await signIn(
        flow.identity,
        browser,
        request.preferredLanguage(),
      );
      if (newMember) reply.notice('oidc.welcome', { screenName: newMember.screenName });
      return await continueSignIn(reply, sessions, result, redirect);
    } catch (error) {
      return showFailure(reply, error, redirect);
    }
  });
}

function isAtPublicAddress({ host, server }: FastifyRequest): boolean {
  const address = server.site.publicUrl();
  const asked = `${address?.protocol ?? ''}//${host}`;
  return URL.canParse(asked) && new URL(asked).origin === address?.origin;
}

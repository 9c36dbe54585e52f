import type { FastifyInstance, FastifyReply } from 'fastify';
import { paths } from '../../../base/paths/index.js';
import { defineForm, typedValues } from '../../../web/forms.js';
import { allow } from '../../../web/guard.js';
import type { ActiveSessions } from '../active/service.js';
import { browserOf, challengeCookie, continueSignIn } from '../browser.js';
import { answerInLeftLanguage } from '../last-language.js';
import type { SecondStepView, SignInView } from '../views.js';
import { secondStepInput, signInInput } from './schema.js';
import type { SignIn } from './service.js';

const signInForm = defineForm('sessions', signInInput);
const secondStepForm = defineForm('sessions.secondStep', secondStepInput);

interface Needs {
  sessions: ActiveSessions & SignIn;
}

export function signInRoutes(app: FastifyInstance, { sessions }: Needs): void {
  const anyone = allow('anyone');
  const cookie = challengeCookie(app.site);

  const startAgain = (reply: FastifyReply): FastifyReply =>
    reply.notice('sessions.secondStep.tooLate').seeOther(paths.login());

  app.get('/login', anyone, async (request, reply) => {
    const { redirect = '' } = typedValues(request.query);
    answerInLeftLanguage(reply);
    return reply.view<SignInView>('people/sessions/new', { form: signInForm.fill({ redirect }) });
  });

  app.post('/login', anyone, async (request, reply) => {
    const form = await signInForm.submit(request.body, ({ screenName, password, rememberMe }) =>
      sessions.signIn(screenName, password, browserOf(request, rememberMe)),
    );
    if (!form.ok) return reply.code(form.status).view<SignInView>('people/sessions/new', { form });
    return continueSignIn(reply, sessions, form.result, form.values.redirect);
  });

  app.get('/login/two-step', anyone, async (request, reply) => {
    if (!(await sessions.awaitsSecondStep(cookie.read(request) ?? ''))) return startAgain(reply);
    const { redirect = '' } = typedValues(request.query);
    return reply.view<SecondStepView>('people/sessions/second-step', {
      form: secondStepForm.fill({ redirect }),
    });
  });

  app.post('/login/two-step', anyone, async (request, reply) => {
    const challenge = cookie.read(request) ?? '';
    if (!(await sessions.awaitsSecondStep(challenge))) return startAgain(reply);
    const form = await secondStepForm.submit(request.body, ({ code }) =>
      sessions.takeSecondStep(challenge, code, browserOf(request)),
    );
    if (!form.ok)
      return reply.code(form.status).view<SecondStepView>('people/sessions/second-step', { form });

    cookie.clear(reply);
    return continueSignIn(reply, sessions, { session: form.result }, form.values.redirect);
  });
}

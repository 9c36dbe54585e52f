import type { FastifyInstance, FastifyReply } from 'fastify';
import { ownId } from '../../../base/access.js';
import { paths } from '../../../base/paths/index.js';
import { isLoopback } from '../../../base/text/loopback.js';
import type { EditForm } from '../../../web/edit-form.js';
import { typedValues } from '../../../web/forms.js';
import { allow } from '../../../web/guard.js';
import type { Attempts } from '../attempts/service.js';
import { presetOf, PRESETS } from '../provider/presets.js';
import type { Ties } from '../ties/service.js';
import { presetNamed, providerEdit, switchedTo } from './form.js';
import type { OlderEmails } from './older-emails.js';
import type { OidcSettings } from './service.js';
import type { OidcSettingsView } from './views.js';

interface Needs {
  settings: OidcSettings;
  ties: Ties;
  attempts: Attempts;
  olderEmails: OlderEmails;
}

export function oidcSettingsRoutes(app: FastifyInstance, needs: Needs): void {
  const { settings, ties, attempts, olderEmails } = needs;
  const admin = allow('admin');

  app.get('/settings/oidc', admin, async (request, reply) => {
    const saved = settings.saved(request.actor);
    const chosen = switchedTo(presetNamed(typedValues(request.query).preset), saved);
    return show(reply, providerEdit.open(request, saved, chosen));
  });

  app.post('/settings/oidc', admin, async (request, reply) => {
    const form = await providerEdit.submit(request, {
      read: async () => settings.saved(request.actor),
      save: (details, check) => settings.save(request.actor, details, check),
    });
    if (!form.ok) return show(reply.code(form.status), form);
    return reply.notice('oidc.settings.saved').seeOther(paths.oidcSettings());
  });

  app.post('/settings/oidc/delete', admin, async ({ actor }, reply) => {
    await settings.remove(actor);
    return reply.notice('oidc.settings.removed').seeOther(paths.oidcSettings());
  });

  async function show(reply: FastifyReply, form: EditForm): Promise<FastifyReply> {
    const { actor } = reply.request;
    const { provider, fileFault } = settings.saved(actor);
    const address = app.site.publicUrl();
    const isOn = provider && address;
    const preset = presetNamed(form.values.preset) ?? 'other';
    const isKept = provider && presetOf(provider.issuer) === preset;
    const usualHint = isKept ? 'oidc.settings.secretKept' : 'oidc.settings.secretNew';

    return reply.view<OidcSettingsView>('people/oidc/settings', {
      form,
      provider,
      fileFault,
      preset,
      presets: PRESETS,
      redirectUri: app.site.absoluteUrl(paths.oidcCallback()),
      needsHttps:
        preset !== 'other' && address?.protocol === 'http:' && !isLoopback(address.hostname),
      secretHint: form.values.clientSecret ? 'oidc.settings.secretDropped' : usualHint,
      ties: await ties.count(actor),
      isTied: !!isOn && (await ties.has(ownId(actor), provider.issuer)),
      attemptCount: isOn ? (await attempts.list(actor)).length : 0,
      olderEmailCount: isOn && provider.linksByEmail ? (await olderEmails.list(actor)).length : 0,
    });
  }
}

// Sends every form as its page shows it: twice at once, and again after Back.
import { sql } from 'kysely';
import { expect, inject, onTestFinished, test } from 'vitest';
import { API_ROOT } from '../../src/web/guard.js';
import { hasPhp } from '../peers/hand-off.js';
import { postTo } from '../support/forms.js';
import { testSite } from '../support/library.js';
import { CATALOGUE_FORMS } from './catalogue.js';
import { DISCOVERY_FORMS } from './discovery.js';
import { INSTALLATION_FORMS } from './installation.js';
import { LENDING_FORMS } from './lending.js';
import { LOOK_FORMS } from './look.js';
import { OIDC_FORMS } from './oidc.js';
import { PEOPLE_FORMS } from './people.js';
import { SETUP_FORMS } from './setup.js';

const FORMS = {
  ...CATALOGUE_FORMS,
  ...LENDING_FORMS,
  ...PEOPLE_FORMS,
  ...DISCOVERY_FORMS,
  ...SETUP_FORMS,
  ...LOOK_FORMS,
  ...INSTALLATION_FORMS,
  ...OIDC_FORMS,
};

/** Each write to the database, less its values, and each backup. Keeping an answer is no effect. */
function watchWrites({ db, backups }) {
  const writes: string[] = [];
  const stop = db.observe(({ sql }) => {
    if (/^(insert|update|delete)/i.test(sql) && !/\breplays\b/.test(sql)) writes.push(sql);
  });
  onTestFinished(stop);
  const { makeNow } = backups;
  backups.makeNow = (actor) => makeNow(actor).finally(() => writes.push('a backup'));
  return () => writes.splice(0).sort();
}

async function inFrontOf(route: string) {
  const { site, client, page, typed, button, hasNoEffect } = await FORMS[route]();
  const shown = typeof page === 'string' ? await client.get(page) : page;
  const { action, fields } = postTo(shown, route, button);
  const send = () => client.post(action, { ...fields, ...typed });
  return { site, client, send, hasNoEffect, takeWrites: watchWrites(site) };
}

const seen = (answer) => [answer.status, answer.location, answer.text()];

test('no form is left out', async () => {
  const { app } = await testSite();
  const posts = app.routeTable.filter(({ method }) => method === 'POST').map(({ url }) => url);
  const isForPrograms = (url) => url.startsWith(API_ROOT) || ['/oai', '/sru'].includes(url);
  const forms = posts.filter((url) => !isForPrograms(url));
  expect(Object.keys(FORMS).sort()).toEqual(forms.sort());
});

// One mechanism serves them all, so SQLite has every form, and each server a sample.
const sample = { mariadb: 0, postgres: 3 }[inject('databaseKind')];
const routes = Object.keys(FORMS).filter((_, i) => sample === undefined || i % 6 === sample);

test.for(routes)('POST %s acts once', async (route, { skip }) => {
  if (route === '/handoff' && !hasPhp()) skip('PHP is not installed');
  const once = await inFrontOf(route);
  const { status } = await once.send();
  const effect = once.takeWrites();
  expect(status).toBeLessThan(400);
  expect(effect.length === 0).toBe(once.hasNoEffect ?? false);

  const { site, client, send, takeWrites } = await inFrontOf(route);
  const [first, second] = await Promise.all([send(), send()]);
  const afterBack = await send();
  if (route === '/import') {
    // A streamed file is known for a repeat only once it has been stored.
    expect((await sql`select id from imports`.execute(site.db.query)).rows).toHaveLength(1);
  } else if (route !== '/logout') {
    // Signing out has no key, which an owner's layout would lack, and needs none.
    expect(takeWrites()).toEqual(effect);
  }
  expect(first.status).toBe(status);
  expect([seen(second), seen(afterBack)]).toEqual([seen(first), seen(first)]);

  const landed = await client.follow(afterBack);
  const errors = landed.all('.error-summary').filter((box) => !('hidden' in box));
  expect([landed.status, errors]).toEqual([200, []]);
  expect(afterBack.location ?? '').not.toContain('/login?redirect');
});

import { expect, onTestFinished, test } from 'vitest';
import { startSmtp } from '../../../test/peers/smtp.js';
import { testSite } from '../../../test/support/library.js';
import {
  anotherBrowser,
  NEW_PASSWORD,
  signIn,
  watchDatabase,
  whoIs,
} from '../../../test/support/sign-in.js';
import { OPERATOR } from '../../base/access.js';
import { HOUR, MINUTE } from '../../base/clock.js';

const email = 'home@example.org';
const tokenIn = (link) => new URL(link).searchParams.get('token');

async function household(settings = {}) {
  const smtp = await startSmtp();
  onTestFinished(smtp.stop);
  const site = await testSite({ SMTP_URL: smtp.url, BASE_URL: 'http://library.test', ...settings });
  const mum = await site.addUser('mum', 'member', { email });
  const kid = await site.addUser('kid', 'member', { email });

  async function ask(typed = email, headers = {}) {
    const answer = await site.visitor.post('/login/forgotten', { email: typed }, headers);
    await site.jobs.runDue();
    return answer;
  }
  const reset = (link, password = NEW_PASSWORD) =>
    site.newClient().post('/login/reset', { token: tokenIn(link), password });
  return { ...site, smtp, mum, kid, ask, reset };
}

test('a shared address gets one message, and each link resets only its own account', async () => {
  const site = await household();
  const [mums, kids] = [await anotherBrowser(site, 'mum'), await anotherBrowser(site, 'kid')];
  await site.ask(' Home@Example.org ');

  expect(site.smtp.messages).toMatchObject([{ to: [email] }]);
  const [{ text, links }] = site.smtp.messages;
  expect(text).toContain(`Screen name: mum\n${links[0]}\n\nScreen name: kid\n${links[1]}`);
  expect((await site.reset(links[1])).location).toBe('/login');

  expect([await whoIs(mums), await whoIs(kids)]).toEqual(['mum', undefined]);
  expect((await signIn(kids, 'kid')).status).toBe(422);
  expect((await signIn(kids, 'kid', NEW_PASSWORD)).status).toBe(303);
  expect((await signIn(mums, 'mum', NEW_PASSWORD)).status).toBe(422);
  expect((await site.reset(links[0])).status).toBe(303);
});

test('a link works once, for an hour, and neither a look nor a bad password spends it', async () => {
  const { ask, reset, smtp, visitor, clock } = await household();
  await ask();
  await ask();
  const [[mums, kids], [mumsSecond]] = smtp.messages.map(({ links }) => links);
  clock.advance(59 * MINUTE);

  const page = await visitor.get(mums);
  expect(page.texts('h1')).toEqual(['Choose a password for mum']);
  expect(page.headers['cache-control']).toBe('no-store');
  const refused = await reset(mums, 'password');
  expect(refused.fieldErrors().password).toContain('first that anyone would guess');
  expect(refused.values().token).toBe(tokenIn(mums));

  const race = await Promise.all([reset(mums), reset(mums)]);
  expect(race.map(({ status }) => status).sort()).toEqual([303, 404]);
  expect((await reset(mumsSecond)).status).toBe(404);
  clock.advance(MINUTE);
  expect((await visitor.get(kids)).texts('h1')).toEqual(['This link no longer works']);
});

test('a link is built from BASE_URL, never from the Host header', async () => {
  const { ask, smtp } = await household({ BASE_URL: 'https://example.org/library' });
  await ask(email, { host: 'other.example', 'x-forwarded-host': 'other.example' });
  expect(smtp.messages[0].links[0]).toMatch(/^https:\/\/example\.org\/library\/login\/reset\?/);
});

test('without BASE_URL, people are sent to a librarian', async () => {
  const { ask, smtp, visitor } = await household({ BASE_URL: '' });
  expect((await visitor.get('/login/forgotten')).text()).toContain('Ask a librarian');
  expect((await ask()).status).toBe(409);
  expect(smtp.messages).toEqual([]);
});

test('no link or password reaches the database or the log, even while mail waits', async () => {
  const site = await household({ LOG_LEVEL: 'debug' });
  const stored = watchDatabase(site);
  site.smtp.refuseWith(451);
  await site.ask();
  site.smtp.refuseWith();
  site.clock.advance(MINUTE);
  await site.jobs.runDue();
  const [link] = site.smtp.messages[0].links;
  await site.visitor.get(link);
  expect((await site.reset(link)).status).toBe(303);

  const written = stored() + site.logged.join();
  expect(site.logged.join()).toContain('/login/reset');
  expect(written).not.toContain(tokenIn(link));
  expect(written).not.toContain(NEW_PASSWORD);
});

test('an unknown address gets the same answers, and three requests an hour is the limit', async () => {
  const { ask, smtp, visitor, clock } = await household();
  const fourAnswers = async (address) => {
    const pages = [];
    for (let n = 0; n < 4; n++) pages.push(await visitor.follow(await ask(address)));
    return pages.map((page) => [page.status, page.text()]);
  };

  const known = await fourAnswers(email);
  expect(known.map(([status]) => status)).toEqual([200, 200, 200, 429]);
  expect(await fourAnswers('nobody@example.org')).toEqual(known);
  expect(smtp.messages).toHaveLength(3);
  clock.advance(HOUR);
  expect((await ask()).status).toBe(303);
  expect((await ask('mum')).fieldErrors().email).toContain('like name@example.org');
});

test('an account that is disabled, or was given no password, gets no link', async () => {
  const { ask, smtp, users, kid } = await household();
  await users.setStatus(OPERATOR, kid.id, 'disabled');
  await users.create(OPERATOR, { ...kid, screenName: 'baby' });
  await ask();
  expect(smtp.messages[0].text.match(/Screen name: .*/g)).toEqual(['Screen name: mum']);
});

test('a link dies when its address is corrected or its account disabled', async () => {
  const { ask, reset, smtp, users, mum, kid } = await household();
  await ask();
  await users.update(OPERATOR, mum.id, mum.version, { email: 'mum@example.org' });
  await users.setStatus(OPERATOR, kid.id, 'disabled');
  const answers = await Promise.all(smtp.messages[0].links.map((link) => reset(link)));
  expect(answers.map(({ status }) => status)).toEqual([404, 404]);
});

test('a link that could not leave within the hour is never sent, and staff are told', async () => {
  const { ask, smtp, clock, jobs, mail, signedIn } = await household();
  smtp.refuseWith(554, '5.7.1 Relay access denied');
  await ask();
  await ask('nobody@example.org');
  smtp.refuseWith();
  clock.advance(HOUR);
  await jobs.runDue();
  expect(await mail.retry()).toBe(0);
  await jobs.runDue();

  expect(smtp.messages).toEqual([]);
  expect(await mail.trouble()).toMatchObject({ waiting: 0, failed: 1 });
  const page = await (await signedIn('librarian')).get('/reminders');
  expect(page.text()).toMatch(/mum.*kid.*Password link.*too late.*Relay access denied/);
});

test('a link that the server quotes in its refusal is not kept', async () => {
  const { ask, smtp, mail } = await household();
  smtp.refuseLinks();
  await ask();
  const { reply } = await mail.trouble();
  expect(reply).toBe('554 5.7.1 Spam: http://library.test/login/reset?token=…');
});

test('a request that release 0.1.0 left in the queue is answered', async () => {
  const { db, clock, jobs, smtp } = await household();
  const job = { name: 'reset-mail', payload: JSON.stringify(email), state: 'queued' } as const;
  await db.insert('jobs', { ...job, attempts: 0, due_at: clock.now() });
  await jobs.runDue();
  expect(smtp.messages[0].links).toHaveLength(2);
});

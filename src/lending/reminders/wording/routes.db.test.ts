import { expect, onTestFinished, test } from 'vitest';
import { startSmtp } from '../../../../test/peers/smtp.js';
import { submit } from '../../../../test/support/forms.js';
import { ALL_FIELDS, memberSite } from '../../../../test/support/members.js';
import { OPERATOR } from '../../../base/access.js';
import { DAY } from '../../../base/clock.js';
import { createJobs } from '../../../platform/jobs/runner.js';
import { createMail } from '../../../platform/mail/service.js';
import { createReminders } from '../service.js';

const PAGE = '/reminders/wording';
const WORDS = {
  subject: 'Psst, {name}:\r\nBcc: {topic}',
  opening: 'Dear <b>{name}</b>,',
  membership: "Don't leave {library}!",
  closing: 'Yours,\nMrs Oak',
};

/** Ann's membership ends on 20 March, in 18 days. */
async function withAnn() {
  const smtp = await startSmtp();
  onTestFinished(smtp.stop);
  const site = await memberSite(ALL_FIELDS, { SMTP_URL: smtp.url });
  const details = { email: 'ann@example.org', memberUntil: '2026-03-20' };
  const ann = await site.addUser('ann', 'member', details);
  // Without the other scheduled work, such as the nightly backup.
  const jobs = createJobs({ ...site, timeZone: 'UTC' });
  createReminders({ ...site, jobs, mail: createMail({ ...site, jobs }) });

  async function mailAfter(days: number) {
    site.clock.advance(days * DAY);
    await jobs.runDue();
    return smtp.messages.splice(0);
  }
  const press = async (button: string, typed: object, page = PAGE) =>
    submit(site.admin, await site.admin.get(page), PAGE, typed, button);
  return { ...site, ann, mailAfter, press };
}

test('a membership gets one reminder before each end, while memberships are on', async () => {
  const { mailAfter, users, ann, preferences } = await withAnn();
  expect(await mailAfter(3)).toEqual([]);
  const [reminder] = await mailAfter(1);
  expect(reminder.subject).toBe('Dustjacket: a membership ends soon');
  expect(reminder.text).toContain('- Member until 20 March 2026');
  expect(await mailAfter(10)).toEqual([]);

  await users.renewMembership(OPERATOR, ann.id);
  await preferences.update(OPERATOR, { hasMemberships: false });
  expect(await mailAfter(360)).toEqual([]);
  await preferences.update(OPERATOR, { hasMemberships: true });
  expect(await mailAfter(1)).toHaveLength(1);
});

test('own words stay text in mail and on slips, and are only for their language', async () => {
  const { press, mailAfter, addUser, users, admin, preferences } = await withAnn();
  const bo = await addUser('bo', 'member', { email: 'bo@example.org', memberUntil: '2026-03-21' });
  await users.chooseLanguage(bo, 'de');
  await preferences.update(OPERATOR, { membershipWarningDays: 30 });
  await press('Save', WORDS);

  expect((await admin.get('/reminders/slips?everyone=true')).texts('.slip')[0]).toContain(
    "Dear <b>ann</b>, Don't leave Dustjacket! Member until 20 March 2026 Yours, Mrs Oak",
  );
  const mail = [...(await mailAfter(0)), ...(await mailAfter(1))];
  expect(mail.map(({ subject }) => subject).sort()).toEqual([
    'Dustjacket: Eine Mitgliedschaft endet bald',
    'Psst, ann: Bcc: a membership ends soon',
  ]);
  expect(mail.find(({ to }) => to[0] === 'ann@example.org').text).toContain('Dear <b>ann</b>,');
});

test('a preview saves nothing, a wrong placeholder is named, and there is a way back', async () => {
  const { press, admin, reminders } = await withAnn();
  const preview = await press('preview', WORDS);
  const shown = expect.stringContaining('Dear <b>Ann Lee</b>,');
  expect(preview.texts('main .panel')).toEqual([shown, shown]);
  expect(await reminders.wording.get('en')).toEqual({});

  const refused = await press('Save', { opening: 'Dear {nmae}', closing: 'Bye {name' });
  expect(refused.fieldErrors()).toEqual({
    opening: 'Opening words: {nmae} is not known here. Use {name}, {library}.',
    closing: expect.stringContaining('a curly bracket stands alone'),
  });

  const saved = await admin.follow(await submit(admin, preview, PAGE, {}, 'Save'));
  expect((await submit(admin, refused, PAGE, { opening: 'Hi', closing: '' }, 'Save')).status).toBe(
    409,
  );
  const back = await admin.follow(
    await press('Save', {}, saved.link('Go back to the standard words')),
  );
  expect(back.texts('main .panel')[0]).toContain('For Ann Lee:');
});

test('a preview is written in the direction of its own language', async () => {
  const { admin } = await withAnn();
  const directionsIn = async (language: string) =>
    (await admin.get(`${PAGE}?language=${language}`))
      .all('.panel div')
      .filter(({ lang }) => lang)
      .map(({ dir }) => dir);
  expect(await directionsIn('ar')).toEqual(['rtl', 'rtl']);
  expect(await directionsIn('de')).toEqual(['ltr', 'ltr']);
});

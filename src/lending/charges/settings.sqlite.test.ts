import { expect, test } from 'vitest';
import { chargesOf } from '../../../test/support/charging.js';
import { submit } from '../../../test/support/forms.js';
import { lendingSite } from '../../../test/support/lending-library.js';
import { OPERATOR } from '../../base/access.js';
import { DAY } from '../../base/clock.js';

async function settingsSite() {
  const site = await lendingSite();
  await site.shelve('Emma', ['X1', 'X2']);
  const admin = await site.signedIn('admin');
  const save = async (typed) =>
    submit(admin, await admin.get('/charges/settings'), '/charges/settings', typed);
  return { ...site, admin, save };
}

test('a library that has turned nothing on sees nothing of charges, stations or types', async () => {
  const { admin, lend, ada } = await settingsSite();
  await lend('X1', ada);
  const paths = [
    '/',
    '/loans',
    '/account',
    '/account/loans',
    `/desk?borrower=${ada.id}`,
    '/books/1-emma',
    '/copies/1/edit',
    '/reports/year',
  ];
  for (const path of [
    ...paths,
    ...['', '/edit', '/loans'].map((page) => `/users/${ada.id}${page}`),
  ]) {
    const page = await admin.get(path);
    expect(
      [
        page.status,
        page
          .text()
          .match(/charge|price|\bowed|station|PIN\b|borrower type|parent|membership|phone/i),
      ],
      path,
    ).toEqual([200, null]);
  }
  expect((await admin.get('/charges')).text()).toContain('not turned on');
});

test('amounts are read in the chosen currency, which then stays', async () => {
  const site = await settingsSite();
  const { save, lend, lending, ada } = site;
  const errorsOf = async (typed) => Object.keys((await save(typed)).fieldErrors());
  expect(await errorsOf({ hasCharges: 'on' })).toEqual(['currency']);
  expect(await errorsOf({ currency: 'JPY', 'price:book': '12.50' })).toEqual(['price%3Abook']);
  expect(await errorsOf({ currency: 'JPY', hasFines: 'on' })).toEqual(['finePerDay']);
  expect(await errorsOf({ currency: 'JPY', finePerDay: '10' })).toEqual(['hasFines']);

  await save({ hasCharges: 'on', currency: 'JPY', 'price:book': '1,500円' });
  await lend('X1', ada);
  await lending.loans.markLost(OPERATOR, 1);
  expect(await chargesOf(site, ada)).toEqual(['lost open 1500']);
  expect(await errorsOf({ currency: 'EUR' })).toEqual(['currency']);
  expect(await errorsOf({ hasCharges: '' })).toEqual(['hasCharges']);
});

test('days before fines were turned on are free, also once the settings are saved again', async () => {
  const { save, lend, takeBack, clock, ada, signedIn } = await settingsSite();
  await lend('X1', ada, { dueDay: '2026-03-02' });
  clock.advance(DAY / 24);
  await save({ hasCharges: 'on', currency: 'EUR' });
  clock.set('2026-03-10T10:00:00Z');
  const again = async (name: string, typed) => {
    const admin = await signedIn('admin', name);
    await submit(admin, await admin.get('/charges/settings'), '/charges/settings', typed);
  };
  await again('second', { hasFines: 'on', finePerDay: '0.10' });
  clock.advance(2 * DAY);
  await again('third', { membershipFee: '5' });
  expect((await takeBack('X1')).fine.amount).toBe(30);
});

test('a copy’s page names whom it will charge, and a loss is not charged beside an open loan', async () => {
  const site = await settingsSite();
  const { admin, save, lend, takeBack, ada, ben } = site;
  await save({ hasCharges: 'on', currency: 'EUR', 'price:book': '8' });
  const { id: loan } = await lend('X1', ada);
  const byHand = await admin.post(`/users/${ada.id}/charges`, {
    reason: 'lost',
    loan,
    amount: '8',
  });
  expect(byHand.fieldErrors().loan).toContain('not marked as lost');

  const asked = await submit(admin, await admin.get('/copies/1/edit'), '/copies/:id/lost');
  expect(asked.text()).toContain('Ada Okafor has “Emma”');
  await takeBack('X1');
  await lend('X1', ben);
  expect((await submit(admin, asked, '/copies/:id/lost')).status).toBe(409);
  expect([await chargesOf(site, ada), await chargesOf(site, ben)]).toEqual([[], []]);
});

test('whoever starts a membership is told of the fee that it charges', async () => {
  const site = await settingsSite();
  const { admin, save, preferences, ada } = site;
  await preferences.update(OPERATOR, { hasMemberships: true });
  await save({ hasCharges: 'on', currency: 'EUR', membershipFee: '24' });
  await admin.post(`/users/${ada.id}/membership`, { until: '' });
  expect((await admin.get(`/users/${ada.id}`)).notice()).toContain('owes the fee of €24.00');
  expect(await chargesOf(site, ada)).toEqual(['membership open 2400']);
});

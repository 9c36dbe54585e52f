import { expect, test } from 'vitest';
import { testSite } from '../../../test/support/library.js';
import { readCatalogue } from '../../platform/messages/translator.js';
import { createPreferenceStore } from '../../platform/preferences/store.js';
import { RULES, USUAL_RULES } from './rules.js';
import { listRules } from './table.js';

const FIELDS = listRules(RULES, USUAL_RULES).map(({ field }) => field);

test('every rule in the table has a label, and a field on the page', async () => {
  const page = await (await (await testSite()).signedIn('admin')).get('/lending-rules');
  const shown = [...page.all('input'), ...page.all('textarea')].map(({ name }) => name);
  const words = readCatalogue('en');

  expect(shown).toEqual(expect.arrayContaining(FIELDS));
  expect(FIELDS.filter((field) => !words.has(`lending.rules.fields.${field}`))).toEqual([]);
});

test('a new library has the rules that it has always had', async () => {
  const none = { loans: null, renewals: null };
  expect(await (await testSite()).lending.rules.get()).toMatchObject({
    limits: { member: { loans: 10, renewals: 2 }, librarian: none, admin: none },
    closedWeekdays: [],
    holidays: [],
    holdLimit: 10,
    pickupDays: 7,
    selfService: false,
    historyDays: 365,
  });
});

test('each field is stored under its released key, and comes back on the form', async () => {
  const { signedIn, db } = await testSite();
  const admin = await signedIn('admin');
  const typed = {
    memberLoans: '1',
    memberRenewals: '0',
    librarianLoans: '3',
    librarianRenewals: '4',
    adminLoans: '5',
    adminRenewals: '',
    holidays: '2026-05-01 May Day',
    memberHolds: '8',
    pickupDays: '9',
    historyDays: '',
  };
  const ticks = { closedWeekdays: [6, 7], selfService: 'on' };
  const page = await admin.follow(await admin.post('/lending-rules', { ...typed, ...ticks }));

  expect(await createPreferenceStore(db).all()).toMatchObject({
    'lending.limits': {
      member: { loans: 1, renewals: 0 },
      librarian: { loans: 3, renewals: 4 },
      admin: { loans: 5, renewals: null },
    },
    'lending.closedWeekdays': [6, 7],
    'lending.holidays': [{ from: '2026-05-01', to: '2026-05-01', name: 'May Day' }],
    'lending.holdLimit': 8,
    'lending.pickupDays': 9,
    'lending.selfService': true,
    'lending.historyDays': null,
  });
  expect(page.values()).toMatchObject(typed);
  const ticked = page.all('input').filter((input) => 'checked' in input);
  expect(ticked.map(({ name, value }) => value ?? name)).toEqual(['6', '7', 'selfService']);
});

test('a holiday that cannot be read is quoted at its field, and nothing is saved', async () => {
  const { signedIn, lending } = await testSite();
  const admin = await signedIn('admin');
  const page = await admin.post('/lending-rules', { pickupDays: '3', holidays: 'Easter' });

  expect(page.status).toBe(422);
  expect(page.fieldErrors().holidays).toContain('“Easter” cannot be read');
  expect((await lending.rules.get()).pickupDays).toBe(7);
});

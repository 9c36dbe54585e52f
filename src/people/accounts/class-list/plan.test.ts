import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { User } from '../../users/user.js';
import type { Person } from './person.js';
import { planImport } from './plan.js';

const BLANK = { screenName: null, fullName: 'Ann Lee', email: null, cardNumber: null, group: null };

const account = (screenName: string, more = {}) =>
  ({ ...BLANK, screenName, role: 'member', status: 'active', ...more }) as User;

function stepsOf(rows: Partial<Person>[], everyone: User[], namesakes = [], returners = []) {
  const people = rows.map((row, i) => ({ ...BLANK, line: i + 2, warnings: [], ...row }));
  return planImport(people, { everyone, namesakes, returners, uniqueEmails: false }).steps;
}

const plan = (...given: Parameters<typeof stepsOf>) =>
  stepsOf(...given).map(
    (step) => step.problem?.key.slice(13) ?? `${step.outcome} ${step.screenName}`,
  );

test('a name is known again whatever its order, case or accents', () => {
  const rows = [{ fullName: 'LÉE ann', group: '6A' }];
  expect(plan(rows, [account('al', { group: '5A' })])).toEqual(['updated al']);
  expect(plan(rows, [account('al', { group: '5A' })], [2])).toEqual(['added lee.ann']);
});

test('someone is known after changing their own name, or when the list gains logins', () => {
  expect(plan([{}], [account('ann.lee', { fullName: 'Annie' })])).toEqual(['unchanged ann.lee']);
  expect(plan([{ screenName: 'al27' }], [account('ann.lee')])).toEqual(['unchanged ann.lee']);
  expect(plan([{ screenName: 'al27', group: '1B' }], [account('ann.lee')])).toEqual(['added al27']);
});

test('namesakes are told apart by group, email or card, and never guessed', () => {
  const both = [
    account('one', { group: '5A', cardNumber: '1' }),
    account('two', { group: '5B', email: 'b@example.org' }),
  ];
  expect(plan([{ group: '6A' }, { group: '5A' }], both)).toEqual(['updated two', 'unchanged one']);
  expect(plan([{ group: '6A' }], both)).toEqual(['several']);
  expect(plan([{ group: '6A', email: 'B@example.org' }], both)).toEqual(['updated two']);
  expect(plan([{ group: '6A', cardNumber: '1' }], both)).toEqual(['updated one']);
  expect(plan([{ group: '6A', cardNumber: '9' }], [both[0]])).toEqual(['added ann.lee']);
});

test('a row that is there twice is one person, unless the librarian says otherwise', () => {
  expect(plan([{}, {}], [])).toEqual(['added ann.lee', 'repeated']);
  expect(plan([{}, {}], [], [3])).toEqual(['added ann.lee', 'added ann.lee2']);
  const sameCard = [{ cardNumber: '1' }, { fullName: 'Bo Ek', cardNumber: '1' }];
  expect(plan(sameCard, [])).toEqual(['added ann.lee', 'repeatedKey']);
});

test('a card or screen name of someone with another name is not taken over', () => {
  const everyone = [account('ann', { cardNumber: '1' })];
  expect(plan([{ fullName: 'Tom Lee', cardNumber: '1' }], everyone)).toEqual(['cardTaken']);
  expect(plan([{ fullName: 'Ann Ek', screenName: 'ANN' }], everyone)).toEqual(['screenNameTaken']);
  expect(plan([{ fullName: 'Ann May Lee', cardNumber: '1' }], everyone)).toEqual(['unchanged ann']);
});

test('a list changes no staff, no account that awaits approval, and nobody’s email', () => {
  const rows = [{ email: 'new@example.org' }];
  expect(plan(rows, [account('ann', { role: 'admin' })])).toEqual(['staff']);
  expect(plan(rows, [account('ann', { status: 'pending' })])).toEqual(['added ann.lee']);
  expect(plan(rows, [account('ann', { email: 'old@example.org' })])).toEqual(['unchanged ann']);
});

test('a new pupil gets a disabled leaver’s account only if the librarian says so', () => {
  const left = [account('ann.lee', { group: '6A (left)', status: 'disabled' })];
  const rows = [{ group: '1A' }];
  expect(stepsOf(rows, left)).toMatchObject([{ screenName: 'ann.lee2', leaver: left[0] }]);
  expect(plan([{}], [account('ann.lee', { status: 'disabled' })])).toEqual(['added ann.lee2']);
  expect(stepsOf(rows, left, [], [2])).toMatchObject([
    { screenName: 'ann.lee', changes: { group: '1A', status: 'active' } },
  ]);
  expect(plan(rows, [...left, account('al', { group: 'K' })])).toEqual(['updated al']);
});

test('someone who is disabled and still in the row’s group is not added again', () => {
  const barred = [account('al', { group: '5A', status: 'disabled' })];
  expect(plan([{ group: '5A' }], barred)).toEqual(['unchanged al']);
  expect(plan([{ group: '5A' }], barred, [2])).toEqual(['added ann.lee']);
});

test('any list a second time adds nobody and changes nothing', () => {
  const row = fc.record({
    fullName: fc.constantFrom('Ann Lee', 'Lee Ann', 'Bo Ek'),
    screenName: fc.constantFrom(null, null, 'ann.lee', 'bo'),
    group: fc.constantFrom(null, '5A', '5B'),
    cardNumber: fc.constantFrom(null, null, '1', '2'),
    email: fc.constantFrom(null, 'a@example.org', 'b@example.org'),
  });
  const property = fc.property(fc.array(row), (rows) => {
    const everyone = stepsOf(rows, [])
      .filter(({ outcome }) => outcome === 'added')
      .map(({ person, screenName }) => account(screenName, { ...person, screenName }));
    expect(plan(rows, everyone).filter((step) => /^(added|updated)/.test(step))).toEqual([]);
  });
  fc.assert(property, { seed: 5, numRuns: 300 });
});

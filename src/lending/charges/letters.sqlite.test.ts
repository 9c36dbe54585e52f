import { expect, test } from 'vitest';
import { charge } from '../../../test/support/charging.js';
import { lendingSite } from '../../../test/support/lending-library.js';
import { OPERATOR } from '../../base/access.js';

const FEE = { reason: 'membership', note: null, amount: 1000 } as const;

async function withDebt() {
  const site = await lendingSite();
  await charge(site);
  const { charges } = site.lending.money;
  await charges.add(OPERATOR, site.ada.id, FEE);
  const letter = async (query = '') =>
    (await site.librarian.get(`/charges/letters${query}`)).texts('.letter').join();
  return { ...site, charges, letter };
}

test('a letter goes to the borrower, unless the library deals with parents', async () => {
  const { letter, preferences } = await withDebt();
  expect(await letter()).toContain('To Ada Okafor');
  expect(await letter('?to=parents')).toContain('To the parents');
  await preferences.update(OPERATOR, { hasFamilies: true });
  expect(await letter()).toContain('To the parents');
  expect(await letter('?to=borrower')).toContain('To Ada Okafor');
});

test('a letter that asks for money also says what the library has to give back', async () => {
  const { letter, charges, ada } = await withDebt();
  expect(await letter()).not.toContain('give back');
  const id = await charges.add(OPERATOR, ada.id, { ...FEE, amount: 5500 });
  await charges.settle(OPERATOR, id, 'pay', { amount: 5500 });
  await charges.settle(OPERATOR, id, 'cancel', { amount: 0 });
  expect(await letter()).toContain('To pay: €10.00 The library also has €55.00 to give back');
});

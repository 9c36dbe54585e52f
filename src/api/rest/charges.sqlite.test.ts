import { expect, test } from 'vitest';
import { withApi } from '../../../test/support/api.js';
import { charge } from '../../../test/support/charging.js';

test('a librarian charges, takes a payment once however often it is sent, and settles', async () => {
  const site = await withApi();
  const { call } = site;
  const ada = await site.member('ada');
  const add = (more = {}) =>
    call('POST', `/users/${ada.id}/charges`, { reason: 'other', amount: 300, ...more });
  expect((await add()).json().code).toBe('charges.off');

  await charge(site);
  await add({ note: 'Card' });
  await call('POST', '/charges/1/entries', { action: 'waive', amount: 100 });
  expect((await add({ amount: 500 })).json()).toMatchObject({ id: 2, userId: ada.id, amount: 500 });

  const pay = (by = call) =>
    by('POST', `/users/${ada.id}/payments`, { amount: 250 }, { 'idempotency-key': 'k' });
  expect((await pay(ada.call)).status).toBe(403);
  expect([(await pay()).json().balance, (await pay()).json().balance]).toEqual([450, 450]);
  expect((await call('GET', '/charges')).json()).toMatchObject({
    items: [{ id: 2 }],
    balance: 450,
    currency: 'EUR',
  });

  const cancelled = await call('POST', '/charges/2/entries', { action: 'cancel' });
  expect(cancelled.json()).toMatchObject({ state: 'refundDue', balance: -50 });
});

test('a wrong amount or loan is refused at its field, and nothing is charged', async () => {
  const site = await withApi();
  const [ada] = [await site.member('ada'), await site.member('ben')];
  await charge(site);
  await site.addBook('Emma', { copies: [{ barcode: 'X1' }, { barcode: 'X2' }] });
  await site.call('POST', '/loans', { barcode: 'X1', screenName: 'ada' });
  await site.call('POST', '/loans', { barcode: 'X2', screenName: 'ben' });
  const path = `/users/${ada.id}/charges`;
  const added = await site.call('POST', path, { reason: 'damaged', amount: 300, loanId: 1 });
  expect(added.json()).toMatchObject({ title: 'Emma', barcode: 'X1' });

  for (const [to, body, field] of [
    [path, { reason: 'other', amount: 2.5 }, 'amount'],
    [path, { reason: 'damaged', amount: 1, loanId: 2 }, 'loanId'],
    [path, { reason: 'lost', amount: 1, loanId: 1 }, 'loanId'],
    [`/users/${ada.id}/payments`, { amount: 301 }, 'amount'],
    ['/charges/1/entries', { action: 'pay' }, 'amount'],
    ['/charges/1/entries', { action: 'cancel', amount: 100 }, 'amount'],
  ] as const) {
    const { status, errors } = (await site.call('POST', to, body)).json();
    expect([status, errors[0].pointer], JSON.stringify(body)).toEqual([422, `#/${field}`]);
  }
  const other = await site.call('POST', path, { reason: 'damaged', amount: 1, loanId: 2 });
  expect(other.json().detail).toContain('not one of this person’s recent loans');
  expect((await ada.call('GET', path)).json().balance).toBe(300);
});

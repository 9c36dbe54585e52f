import { OPERATOR } from '../../dist/base/access.js';
import { addDays } from '../../dist/base/calendar.js';
import { expect, pageObject, test as base } from '../fixtures.js';
import { Camera } from '../pages/camera.js';
import { ChargesPage } from '../pages/charges-page.js';
import { DeskPage } from '../pages/desk-page.js';
import { StationPage } from '../pages/station-page.js';

const test = base.extend<{
  camera: Camera;
  charges: ChargesPage;
  desk: DeskPage;
  station: StationPage;
}>({
  camera: pageObject(Camera),
  charges: pageObject(ChargesPage),
  desk: pageObject(DeskPage),
  station: pageObject(StationPage),
});

test.beforeEach(async ({ library }) => {
  await library.addUser('ada', 'member', {
    fullName: 'Ada Okafor',
    cardNumber: 'M000001',
    group: '3B',
  });
  for (const title of ['Heidi', 'Kidnapped', 'Matilda']) await library.addBook(title);
});

test('a class comes to the desk, and its teacher takes a set', async ({
  desk,
  library,
  signInAs,
}) => {
  const pupils = Array.from({ length: 27 }, (_, i) => ({
    screenName: `p${i}`,
    fullName: `Pupil ${i + 1}`,
    group: '3B',
  }));
  await library.users.saveMembers(
    OPERATOR,
    [...pupils, { screenName: 'miss', fullName: 'Miss Honey' }],
    [],
  );
  await library.addBook('Holes', {
    copies: Array.from({ length: 30 }, (_, i) => ({ barcode: `H${i + 1}` })),
  });
  await library.loans.importLoan(OPERATOR, { copyId: 1, borrower: 'ada', dueDay: '2020-01-01' });
  const nextVisit = addDays(library.calendar.today(), 9);
  await signInAs('librarian');
  await desk.visit();

  await desk.scan('3b');
  await expect(desk.names).toHaveCount(28);
  await expect(desk.names.first()).toHaveText(/Ada Okafor\s*1 of 1 overdue/);
  await desk.chooseDueDate(nextVisit);
  await desk.scan('B000001');
  await expect(desk.names.first()).toHaveText('Ada Okafor');
  await desk.choose('Ada Okafor');
  await desk.scan('B000002');
  await desk.choose('Pupil 27');
  await desk.scan('B000003', 'B000001');
  await expect(desk.names.last()).toHaveText(/Pupil 27\s*2 out/);
  const { loans } = await library.overview.loans(OPERATOR, 'open', { offset: 0, limit: 9 });
  expect(loans.map(({ dueDay }) => dueDay)).toEqual([nextVisit, nextVisit, nextVisit]);

  await desk.choose('Close the group');
  await expect(desk.modes).toHaveText('');
  await desk.scan('Miss Honey', 'H1');
  await desk.choose('Lend all 29');
  await expect(desk.headline).toHaveText('29 copies lent to Miss Honey');
  await desk.expectAccessible();
  await desk.choose('Return all 30');
  await expect(desk.headline).toHaveText('30 copies returned');
});

test('a lost book is charged, paid for, found and refunded', async ({
  desk,
  charges,
  signInAs,
}) => {
  await signInAs('admin');
  await charges.turnOn('GBP', '£7.99');
  await desk.visit();
  await desk.scan('M000001', 'B000001');
  await desk.choose('Lost: “Heidi”');
  await expect(desk.answer).toContainText('Ada Okafor is charged £7.99');

  await desk.follow('Their charges');
  await charges.fill({ 'Amount in GBP': '5' });
  await charges.pressTwice('Take payment');
  await expect(charges.balance).toHaveText('Owes £2.99');
  await charges.follow('Receipt 2');
  await expect(charges.balance).toHaveText('Received: £5.00');

  await desk.visit();
  await desk.scan('M000001');
  await expect(desk.answer).toContainText('Ada Okafor owes £2.99');
  await desk.choose('Done');
  await desk.scan('B000001');
  await expect(desk.answer).toContainText('They have paid £5.00, which is to be refunded');
  await desk.follow('Their charges');
  await charges.press('Refund £5.00');
  await expect(charges.charges).toHaveText([/Heidi.*Refunded/s]);
  await expect(charges.entries).toHaveText([/Refund/, /Cancellation/, /Payment/, /Charge/]);
});

test('an evening at the station, with its camera and a PIN', async ({
  station,
  camera,
  library,
  signInAs,
  page,
}) => {
  await library.pins.set(OPERATOR, 1, '2580');
  await signInAs('admin');
  await page.clock.install();
  await station.setUp('Ask for a PIN');
  await station.open('/users');
  await expect(station.headline).toHaveText('Welcome');

  await camera.turnOn('M000001');
  await expect(station.headline).toHaveText('Hello, Ada Okafor');
  expect(await station.isSecretField(), 'See that the PIN will not show').toBe(true);
  await station.scanField.focus();
  await station.scan('1111');
  await expect(station.answer).toContainText('That PIN is wrong');
  await station.scan('2580');
  await camera.holdUp('B000001');
  await expect(station.headline).toHaveText('Borrowed');
  await station.choose('Renew “Heidi”');
  await expect(station.headline).toHaveText('Renewed');

  // The book is still in view, and must not be entered again when the clock jumps.
  await page.clock.fastForward(45_000);
  await station.choose('I am still here');
  await page.clock.fastForward(45_000);
  await expect(station.theirBooks).toHaveText([/Heidi/]);
  await page.clock.fastForward(20_000);
  await expect(station.headline).toHaveText('Welcome');
  await page.reload();
  await expect(station.content).not.toContainText('Ada');
});

test.describe('on plain HTTP', { tag: '@root' }, () => {
  test.use({ baseURL: ({ library }, use) => use(`http://shelf.test:${library.port}/`) });

  test('at the station, a name is picked and a photo borrows and returns', async ({
    station,
    camera,
    library,
    signInAs,
    context,
  }) => {
    await library.loans.lend(OPERATOR, { copyId: 2, userId: 1 });
    await signInAs('admin');
    await station.setUp('People can pick their name');
    await expect(camera.liveButton).toBeHidden();

    await station.choose('Ada Okafor');
    await camera.photograph('B000001');
    await expect(station.theirBooks).toHaveText([/Heidi\s*Borrowed/]);
    await camera.photograph('B000002');
    await station.choose('Return it');
    await expect(station.theirBooks).toHaveText([/Kidnapped\s*Returned/, /Heidi/]);

    await context.setOffline(true);
    await station.scan('B000003');
    await expect(station.answer).toContainText('may not have been recorded');
    await context.setOffline(false);

    await library.stations.revoke(OPERATOR, 1);
    await station.scan('Ada');
    await expect(station.answer).toContainText('This browser is not a station');
    await expect(station.content).not.toContainText('Heidi');
  });
});

import { test as base, expect, pageObject } from '../fixtures.js';
import { PASSWORD } from '../library.js';
import { PeoplePage } from '../pages/people-page.js';

const test = base.extend<{ people: PeoplePage }>({ people: pageObject(PeoplePage) });

test('a librarian imports two classes, and ends their year', async ({ signInAs, people }) => {
  await signInAs('librarian');
  await people.open('/users/groups');
  await people.follow('Import a class list');
  await people.press('Show the preview');
  await expect(people.errorSummary).toBeFocused();

  await people.previewList('Name;Vorname;Haus\nLee;Ann;5A\nLee;Ann;5A\nMüller;Jörg;6A\n');
  await people.choose('Haus', 'Group');
  await people.tick('Add as a different person');
  await people.press('Update the preview');
  await people.press('Import these people');
  await expect(people.screenNames).toHaveText(['ann.lee', 'ann.lee2', 'jorg.muller', 'librarian']);

  await people.follow('Groups');
  await people.follow('End of the year');
  await people.fill({ '5A becomes': '6A' });
  await people.tick('6A leaves');
  await people.press('Show what will happen');
  await people.press('Change the groups');
  await people.follow('Groups');
  await people.follow('6A');
  await expect(people.screenNames).toHaveText(['ann.lee', 'ann.lee2']);
});

test('an admin adds, finds, edits and deletes a person', async ({ signInAs, people }) => {
  await signInAs('admin');
  await people.open('/users/new');
  await people.fill({ 'Screen name': 'ADMIN', 'Full name': 'Zoë Ek' });
  await people.press('Save');
  await people.fill({ 'Screen name': 'ze' });
  await people.press('Save');

  await people.follow('All people');
  await people.search('nobody');
  await people.search('zoe');
  await people.follow('ze');
  await people.follow('Edit');
  await people.choose('Role', 'Librarian');
  await people.press('Save');
  await expect(people.content).toContainText('Librarian');

  await people.follow('Delete');
  await people.press('Delete this person');
  await expect(people.screenNames).toHaveText(['admin']);

  await people.follow('Deleted people');
  await people.press('Bring back');
  await expect(people.content).toContainText('Zoë Ek');
});

test('a visitor registers, is approved, and changes their email', async ({
  signInAs,
  people,
  loginPage,
  logoutPage,
}) => {
  await signInAs('admin');
  await people.open('/settings');
  await people.choose('May people create their own accounts?', 'Yes, once a librarian approves');
  await people.press('Save');
  await logoutPage.logout();

  await people.follow('New here? Create an account');
  await people.fill({ 'Screen name': '花子', Password: PASSWORD });
  await people.press('Create the account');

  await loginPage.signIn('admin');
  await people.open('/users');
  await people.press('Approve');
  await logoutPage.logout();

  await loginPage.signIn('花子');
  await people.open('/account');
  await people.fill({ Email: 'hana@example.org' });
  await people.press('Save');
  await people.fill({ 'Current password': PASSWORD });
  await people.press('Save');
  await expect(people.notice).toHaveText('Your details are saved.');
});

import { expect, test } from 'vitest';
import { testSite } from '../../../../test/support/library.js';
import { OPERATOR } from '../../../base/access.js';

const LIST = 'First name,Last name,Class,Card\nAnn,Lee,5A,00042\nBo,Ek,5A,\n,,5A,9\n';

async function withLibrarian(settings = {}) {
  const site = await testSite(settings);
  const librarian = await site.signedIn('librarian');
  const preview = (text: string, more = {}) =>
    librarian.post('/users/import/preview', { file: new File([text], 'list.csv'), ...more });

  function confirm(page: Awaited<ReturnType<typeof preview>>, more = {}) {
    const { list, group, seen } = page.values();
    const columns = seen.split(',').slice(0, -1);
    return librarian.post('/users/import', { list, group, seen, columns, confirm: 'on', ...more });
  }

  const bring = async (text: string) =>
    (await librarian.follow(await confirm(await preview(text)))).notice();
  const members = () => site.users.all(OPERATOR, { role: 'member' });
  return { ...site, librarian, preview, confirm, bring, members };
}

test('the preview accounts for every row, and saves nothing', async () => {
  const { preview, members } = await withLibrarian();
  const page = await preview(LIST);

  expect(page.texts('.count')[0]).toContain('New: 2. Changed: 0. Already here: 0. Left out: 1.');
  expect(page.texts('.outcome')).toEqual(['Left out The row has no name.', 'New', 'New']);
  expect(await members()).toEqual([]);
});

test('the same list again adds nobody, and next year’s moves them', async () => {
  const { bring, members } = await withLibrarian();
  expect(await bring(LIST)).toContain('New: 2.');
  expect(await bring(LIST)).toContain('New: 0. Changed: 0. Already here: 2.');
  expect(await bring(LIST.replaceAll('5A', '6A'))).toContain('New: 0. Changed: 2.');

  expect(await members()).toMatchObject([
    { screenName: 'ann.lee', group: '6A', cardNumber: '00042', hasPassword: false },
    { screenName: 'bo.ek', group: '6A', cardNumber: null, email: null },
  ]);
});

test('a double click imports once', async () => {
  const { preview, confirm, members } = await withLibrarian();
  const page = await preview(LIST);
  const answers = await Promise.all([confirm(page), confirm(page)]);

  expect(answers.map(({ status }) => status)).toEqual([303, 303]);
  expect(await members()).toHaveLength(2);
});

test('a list without headings is read by its content, and the preview says so', async () => {
  const { preview, confirm, members } = await withLibrarian();
  const page = await preview('Lee,Ann\nEk,Bo\n', { group: 'Choir' });
  expect(page.text()).toContain('the first row counts as a person');
  expect(page.text()).toContain('Guessed from the values, so check below: Column 1, Column 2.');

  // Columns that are chosen anew are previewed again first.
  const chosen = { columns: ['firstName', 'lastName'], noHeader: 'on' };
  const again = await confirm(page, chosen);
  expect(await members()).toEqual([]);
  await confirm(again, chosen);
  expect(await members()).toMatchObject([
    { fullName: 'Ek Bo', group: 'Choir' },
    { fullName: 'Lee Ann', group: 'Choir' },
  ]);
});

test('the preview says which columns are left out, and why', async () => {
  const { preview } = await withLibrarian();
  const page = await preview('Name,Phone,Year,Class,Mark,Spare\nAnn Lee,555,5,5A,2.5,');
  expect(page.texts('.left-out')).toEqual([
    'Left out, since the content is unclear: Mark.',
    'Left out, since another column is read for the same thing: Year.',
    expect.stringMatching(/a list sets only the name.*: Phone.$/),
  ]);
});

test('the preview doubts names that are swapped, or half', async () => {
  const { preview } = await withLibrarian();
  expect((await preview('Nom,Prénom\nJean,Dupont')).text()).toContain('look like first names');
  expect((await preview('Surname,Class\nLee,5A')).text()).toContain('or only last names');
});

test('someone who came in without the prefix of their name is known with it', async () => {
  const { bring } = await withLibrarian();
  await bring('Voornaam,Achternaam\nEls,Vos');
  expect(await bring('Voornaam,Tussenvoegsel,Achternaam\nEls,de,Vos')).toContain('New: 0.');
});

test('with UNIQUE_EMAILS, a second child comes in without the shared address', async () => {
  const { bring, members } = await withLibrarian({ UNIQUE_EMAILS: 'true' });
  await bring('Name,Email\nAnn Lee,home@example.org\nTom Lee,HOME@example.org');
  expect(await members()).toMatchObject([{ email: 'home@example.org' }, { email: null }]);
});

test('a missing, wrong or damaged list is refused with its cause', async () => {
  const { librarian, preview, confirm } = await withLibrarian();
  const none = await librarian.post('/users/import/preview', { group: '5A' });
  expect(none.fieldErrors()).toEqual({ file: 'Choose the file that holds the list.' });
  expect(none.values()).toMatchObject({ group: '5A' });

  expect((await preview('%PDF-1.7')).text()).toContain('This is a document');
  expect((await confirm(await preview(LIST), { list: 'cut off' })).status).toBe(422);
});

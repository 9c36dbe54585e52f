import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fileOfTitles } from '../../../test/samples/marc.js';
import { rowsOf, workbookOf } from '../../../test/samples/workbooks.js';
import { testSite } from '../../../test/support/library.js';
import { DAY } from '../../base/clock.js';

async function uploaded(content, name = 'books.csv') {
  const site = await testSite();
  const librarian = await site.signedIn('librarian');
  const answer = await librarian.post('/import', { file: new File([content], name) });
  const uploads = () => readdirSync(join(site.settings.DATA_DIR, 'imports'));
  return { ...site, librarian, answer, path: answer.location, uploads };
}

test('a file is previewed, mapped and imported in the background, once', async () => {
  const { librarian, path, jobs, books, uploads } = await uploaded(
    'what,who\n<b>Žltý</b>,Ann\n,Bo',
  );
  const unmapped = await librarian.post(path, {
    hasHeader: 'on',
    column1: 'extra',
    column2: 'extra',
  });
  expect([unmapped.status, unmapped.text()]).toEqual([422, expect.stringContaining('what, who')]);

  const mapping = { hasHeader: 'on', column1: 'title', column2: 'authors' };
  const preview = await librarian.follow(
    await librarian.post(path, { ...mapping, preview: 'true' }),
  );
  expect(preview.texts('bdi')).toContain('<b>Žltý</b>');

  await librarian.post(path, mapping);
  await librarian.post(path, mapping);
  expect((await librarian.get(path)).body).toContain('http-equiv="refresh"');
  expect(await books.count()).toBe(0);
  expect(await jobs.runDue()).toBe(1);

  expect([await books.count(), uploads()]).toEqual([1, []]);
  const refused = (await librarian.get(path)).link('Download the refused rows');
  expect((await librarian.get(refused)).body).toContain(
    '3,Refused: there is no title. Give it one.,,Bo',
  );
}, 120_000);

test('an encoding can be chosen for MARC', async () => {
  const { librarian, path } = await uploaded(fileOfTitles(['\xdeiir \xfczerine']), 'books.mrc');
  const choice = { encoding: 'windows-1254', preview: 'true' };
  const page = await librarian.follow(await librarian.post(path, choice));
  expect(page.texts('bdi')).toContain('Şiir üzerine');
});

test('a file that is read in a new way is shown again before it is imported', async () => {
  const { librarian, path } = await uploaded(Buffer.from('Title\n\xa3\xf3d\x9f', 'latin1'));
  const choices = { hasHeader: 'on', column1: 'title', encoding: 'windows-1250' };
  const page = await librarian.follow(await librarian.post(path, choices));
  expect([page.title(), page.texts('bdi')]).toEqual([
    expect.stringContaining('Check'),
    expect.arrayContaining(['Łódź']),
  ]);
});

test('worksheets come in together as places, and a problem names its worksheet', async () => {
  const { librarian, path, jobs } = await uploaded(
    await workbookOf({
      Hall: rowsOf('Title|Author', 'Tides|Bo Ek'),
      Attic: rowsOf('Writer|Book title', 'Cy Dorn|Hills', 'Ann Lee|'),
    }),
  );
  expect((await librarian.get(path)).text()).toContain('All, each as a place');
  const choices = { hasHeader: 'on', worksheet: '*Place', column1: 'title', column2: 'authors' };
  const preview = await librarian.follow(await librarian.post(path, choices));
  expect(preview.texts('td')).toContain('2 (Attic)');

  await librarian.post(path, { ...choices, column3: 'place' });
  await jobs.runDue();
  const result = await librarian.get(path);
  expect(result.texts('td')).toContain('3 (Attic)');
  const refused = await librarian.get(result.link('Download the refused rows'));
  expect(refused.body).toContain('3 (Attic),Refused');
  const { body } = await librarian.get('/export?format=json');
  const books = JSON.parse(body).map(
    ({ title, authors, copies }) => `${title},${authors},${copies[0].place}`,
  );
  expect(books.sort()).toEqual(['Hills,Cy Dorn,Attic', 'Tides,Bo Ek,Hall']);
}, 120_000);

test.each([
  ['', 'books.csv', 422, 'The file is empty'],
  ['', '', 422, 'Choose a file'],
  ['%PDF-1.7', 'books.pdf', 422, 'not a spreadsheet'],
  ['x'.repeat(2_000_000), 'books.csv', 413, 'limit of 1 MiB'],
])('an unreadable file comes back with the cause (%#)', async (content, name, status, cause) => {
  const { answer, files } = await uploaded(content, name);
  expect([answer.status, answer.fieldErrors().file]).toEqual([
    status,
    expect.stringContaining(cause),
  ]);
  for await (const left of files.list('imports')) expect.unreachable(left);
});

test('a draft goes with its file when it is discarded, or left for a day', async () => {
  const { librarian, path, uploads, jobs, clock, exchange } = await uploaded('Title\nTides');
  await librarian.post('/import', { file: new File(['Title\nPoems'], 'left.csv') });
  await librarian.post(`${path}/delete`);
  await jobs.runDue();
  expect(uploads()).toHaveLength(1);
  clock.advance(2 * DAY);
  await jobs.runDue();
  expect([uploads(), await exchange.imports.latest(librarian.user)]).toEqual([[], []]);
});

test('the export page passes its search on to the download', async () => {
  const { librarian, addBook } = await uploaded('Title\nTides');
  await addBook('Tides');
  await addBook('Poems');
  const file = await librarian.get((await librarian.get('/export?q=poems')).link('Download JSON'));
  expect(file.headers['content-disposition']).toBe('attachment; filename="books.json"');
  expect(file.json()).toMatchObject([{ title: 'Poems' }]);
});

test('a member can neither import nor export', async () => {
  const { signedIn, path } = await uploaded('Title\nTides');
  const member = await signedIn('member');
  for (const page of ['/import', path, `${path}/refused.csv`, '/export?format=csv']) {
    expect((await member.get(page)).status).toBe(403);
  }
  expect((await member.post(path)).status).toBe(403);
});

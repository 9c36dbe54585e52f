// Other people's programs, and a second Dustjacket, against a site that listens.
import { execFile, spawnSync } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { postTo } from '../../../test/support/forms.js';
import { testSite } from '../../../test/support/library.js';
import { numbered, protocolSite } from '../../../test/support/protocols.js';
import { OPERATOR } from '../../base/access.js';
import { HOUR, MINUTE } from '../../base/clock.js';

const isMissing = (program: string) => Boolean(spawnSync(program, ['--help'], { input: '' }).error);

async function run(program: string, ...operands: string[]): Promise<string> {
  // With nothing else from the environment, so that no proxy is asked.
  const options = { env: { PATH: process.env.PATH }, timeout: 20_000 };
  return (await promisify(execFile)(program, operands, options)).stdout;
}

test.for(['get', 'post'])('zoomsh searches by %s', async (method, { skip }) => {
  if (isMissing('zoomsh')) skip('zoomsh is not installed (Debian: yaz)');
  const { books, addBook, listen } = await protocolSite();
  await books.addMany(OPERATOR, numbered(12));
  await addBook('Émile', { authors: ['Jean-Jacques Rousseau'] });
  const connect = [`set sru ${method}`, `connect ${await listen()}/sru`];
  const zoomsh = (...commands: string[]) => run('zoomsh', ...connect, ...commands, 'quit');

  const marc = await zoomsh('search cql:dc.creator=rousseau and dc.title=emi*', 'show 0 1');
  expect(marc).toContain(': 1 hits');
  expect(marc).toContain('<subfield code="a">Émile</subfield>');
  const dc = await zoomsh('set schema dc', 'search cql:book', 'show 11 1');
  expect(dc).toContain(': 12 hits');
  expect(dc).toContain('<dc:title>Book 12</dc:title>');
  const refused = await zoomsh('search cql:barcode=1').catch(({ stdout }) => stdout);
  expect(refused).toContain('Unsupported index (info:srw/diagnostic/1:16) barcode');
});

test('oai_pmh harvests several pages, and then only the changes', async ({ skip }) => {
  if (isMissing('oai_pmh')) skip('oai_pmh is not installed (Debian: libhttp-oai-perl)');
  const { books, addBook, clock, listen } = await protocolSite();
  await books.addMany(OPERATOR, numbered(230));
  const address = `${await listen()}/oai`;
  async function harvest(...options: string[]) {
    const records = (await run('oai_pmh', ...options, address)).split('\f').slice(0, -1);
    return records.map((record) => /Book \d+|deleted/.exec(record)?.[0]);
  }
  expect(await harvest()).toEqual(numbered(230).map(({ title }) => title));

  clock.advance(HOUR);
  await books.update(OPERATOR, 7, 1, { title: 'Book 777' });
  await books.remove(OPERATOR, 120, 1);
  await addBook('Book 231');
  const since = [
    '-X',
    'ListRecords',
    '--metadataPrefix',
    'marc21',
    '--from',
    '2026-03-02T10:30:00Z',
  ];
  expect(await harvest(...since)).toEqual(['Book 777', 'deleted', 'Book 231']);
});

test('one Dustjacket looks an ISBN up in another', async () => {
  const [theirs, ours] = [await protocolSite(), await testSite()];
  // prettier-ignore
  const details = {
    title: 'Tides', subtitle: 'A guide', authors: ['Ann Lee', 'Bo Ek'], publisher: 'Murray',
    credits: [{ name: 'Bo Ek', role: 'translator' }], year: 1999, pages: 212, edition: '2nd',
    language: 'de', series: 'Seas', seriesNumber: '3', tags: ['Moon'], description: 'Twice a day.',
    isbn: '9780306406157',
  };
  await theirs.addBook('', { ...details, callNumber: '551 LEE' });
  const admin = await ours.signedIn('admin');
  const chosen = { first: 'sru', sruUrl: `${await theirs.listen()}/sru` };
  await admin.post('/isbn-services', {
    ...(await admin.get('/isbn-services')).values(),
    ...chosen,
  });
  function lookUp(isbn: string) {
    ours.clock.advance(MINUTE);
    return admin.post('/books/look-up', { lookUp: isbn });
  }

  const { action, fields } = postTo(await lookUp('0-306-40615-2'), '/books/looked-up');
  await admin.post(action, fields);
  expect(await ours.books.get(1)).toMatchObject({ ...details, callNumber: null });
  expect((await lookUp('9780804429573')).text()).toContain('does not know this ISBN');
});

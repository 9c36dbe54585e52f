import { expect, test } from 'vitest';
import { addThreeFields } from '../../../test/support/own-fields.js';
import { protocolSite } from '../../../test/support/protocols.js';
import { readXml } from '../../../test/support/xml.js';
import { OPERATOR } from '../../base/access.js';

const EVERY_FORMAT = [
  '/sru?query=cql.allRecords=1',
  '/sru?query=cql.allRecords=1&recordSchema=dc',
  '/oai?verb=ListRecords&metadataPrefix=marc21',
  '/oai?verb=ListRecords&metadataPrefix=oai_dc',
];

test('an admin too gets, and finds, only what a visitor sees', async () => {
  const { books, ownFields, extraFields, preferences, signedIn } = await protocolSite();
  await preferences.update(OPERATOR, { currency: 'EUR', hasCharges: true });
  const admin = await signedIn('admin', 'secretary');
  const { level, donor } = await addThreeFields(ownFields);
  await books.add(admin.user, {
    title: 'Emma',
    ownValues: { [level.id]: 'Gold', [donor.id]: 'secretdonor' },
    extra: { Notes: 'secretnote 9780306406157', 'General note': 'Signed' },
    copies: [{ barcode: 'SECRET1', price: 987654 }],
  });
  const bodies = () => Promise.all(EVERY_FORMAT.map(async (url) => (await admin.get(url)).body));
  const count = async (query: string) =>
    readXml((await admin.get(`/sru?${new URLSearchParams({ query })}`)).body).text(
      'numberOfRecords',
    );

  for (const body of await bodies()) {
    expect(body).toContain('Emma');
    expect(body).not.toMatch(/secret|Donor|Notes|9876[.,]?54/i);
  }
  expect((await bodies())[0]).toMatch(/Signed[^]*Gold|Gold[^]*Signed/);
  expect(await count('gold and signed')).toBe('1');
  expect(await count('secret* or 9780306406157 or isbn=9780306406157')).toBe('0');
  expect(await count('emma not secretdonor')).toBe('1');

  // At once, before the index has caught up.
  await ownFields.update(OPERATOR, { ...level, isPublic: false });
  await extraFields.setPublic(OPERATOR, { name: 'General note', isPublic: false });
  expect((await bodies()).join()).not.toMatch(/Gold|Signed/);
  expect(await count('gold or signed')).toBe('0');
});

test('a closed catalogue closes both, to staff too', async () => {
  const { visitor, signedIn, preferences } = await protocolSite();
  await preferences.update(OPERATOR, { isOpenToVisitors: false });
  for (const client of [visitor, await signedIn('admin')]) {
    for (const url of ['/sru', '/oai?verb=Identify']) {
      expect([(await client.get(url)).status, (await client.post(url)).status]).toEqual([403, 403]);
      expect((await client.get(url)).text()).toContain('closed to visitors');
    }
  }
});

test('a program may post its question, and a listed site’s page may read the answer', async () => {
  const origin = 'https://school.example';
  const { visitor, addBook } = await protocolSite({ CORS_ORIGINS: origin });
  await addBook('Łódź');
  const questions = {
    '/sru': { query: 'Łódź' },
    '/oai': { verb: 'ListRecords', metadataPrefix: 'oai_dc' },
  };
  for (const [path, fields] of Object.entries(questions)) {
    const posted = await visitor.post(path, fields, { 'sec-fetch-site': undefined });
    const got = await visitor.get(`${path}?${new URLSearchParams(fields)}`, { origin });
    expect(posted.body).toContain('Łódź');
    expect(posted.body).toBe(got.body);
    expect(got.headers).toMatchObject({
      'content-type': 'text/xml; charset=utf-8',
      'access-control-allow-origin': origin,
    });
  }
});

test('what XML forbids is left out, though SQL has stored it', async () => {
  const { db, visitor } = await protocolSite();
  await db.insert('books', { title: 'A\u0001\uffff & ]]> 😀' });
  for (const url of EVERY_FORMAT) {
    expect(readXml((await visitor.get(url)).body).root.text).toContain('A & ]]> 😀');
  }
});

test('Dublin Core has a book’s details, and the address of its page', async () => {
  const { addBook, oai } = await protocolSite({ BASE_URL: 'https://example.org/library' });
  // prettier-ignore
  await addBook('Beowulf', {
    subtitle: 'A poem', authors: ['Ann Lee', 'Bo Ek'], credits: [{ name: 'Bo Ek', role: 'translator' }],
    year: 975, isbn: '9780306406157', kind: 'audiobook', series: 'Epics', seriesNumber: '2',
    tags: ['Monsters'], language: 'en', publisher: 'Murray', description: 'Long.',
  });
  const { texts } = await oai({ verb: 'ListRecords', metadataPrefix: 'oai_dc' });
  // prettier-ignore
  const expected = {
    title: 'Beowulf: A poem', creator: 'Ann Lee', contributor: 'Bo Ek', date: '0975', type: 'Sound',
    relation: 'Epics ; 2', subject: 'Monsters', language: 'en', publisher: 'Murray', description: 'Long.',
  };
  for (const [name, text] of Object.entries(expected)) expect(texts(name)).toEqual([text]);
  expect(texts('identifier').slice(1)).toEqual([
    'https://example.org/library/books/1',
    'urn:isbn:9780306406157',
  ]);
});

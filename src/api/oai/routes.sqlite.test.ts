import { expect, test } from 'vitest';
import { numbered, protocolSite } from '../../../test/support/protocols.js';
import { OPERATOR } from '../../base/access.js';
import { HOUR } from '../../base/clock.js';

test('Identify gives no person’s address, but the one that the admin sets', async () => {
  const { oai, signedIn, addBook, clock } = await protocolSite({
    BASE_URL: 'https://example.org/library',
  });
  const admin = await signedIn('admin', 'ada', { email: 'ada@example.org' });
  await addBook('Emma');
  clock.advance(HOUR);
  const first = await oai({ verb: 'Identify' });
  expect(['baseURL', 'earliestDatestamp', 'responseDate'].map(first.text)).toEqual([
    'https://example.org/library/oai',
    '2026-03-02T10:00:00Z',
    '2026-03-02T11:00:00Z',
  ]);
  expect(first.text('adminEmail')).toMatch(/^nobody@[\w-]+\.invalid$/);

  async function save(fields: object) {
    const { status } = await admin.post('/library/settings', {
      name: 'Elm',
      isOpenToVisitors: 'on',
      ...fields,
    });
    return [status, (await oai({ verb: 'Identify' })).text('adminEmail')];
  }
  expect(await save({ publicEmail: 'desk@example.org' })).toEqual([303, 'desk@example.org']);
  expect(await save({})).toEqual([303, 'desk@example.org']);
  expect(await save({ publicEmail: 'desk@home' })).toEqual([422, 'desk@example.org']);
  expect(await save({ publicEmail: '' })).toEqual([303, first.text('adminEmail')]);
});

test('an identifier is the same under any host, differs between libraries, and outlives its book', async () => {
  const [site, other] = [await protocolSite(), await protocolSite()];
  const book = await site.addBook('Emma');
  await other.addBook('Emma');
  const identifier = (await site.headers()).text('identifier');
  const moved = await site.visitor.get('/oai?verb=ListIdentifiers&metadataPrefix=oai_dc', {
    host: 'new.test',
  });
  expect(moved.body).toContain(identifier);
  expect(identifier).not.toContain(await site.identity.get());

  const get = ({ oai }, metadataPrefix: string) =>
    oai({ verb: 'GetRecord', identifier, metadataPrefix });
  expect((await get(other, 'oai_dc')).all('error')[0].attributes.code).toBe('idDoesNotExist');
  const formats = await site.oai({ verb: 'ListMetadataFormats', identifier });
  expect(formats.texts('metadataPrefix')).toEqual(['oai_dc', 'marc21', 'marcxml']);
  for (const prefix of formats.texts('metadataPrefix')) {
    expect((await get(site, prefix)).text('metadata')).toContain('Emma');
  }

  await site.books.remove(OPERATOR, book.id, book.version);
  const gone = await get(site, 'marc21');
  expect([gone.all('header')[0].attributes, gone.all('metadata')]).toEqual([
    { status: 'deleted' },
    [],
  ]);
});

test('edits during a harvest neither skip nor repeat a record, and a token works twice', async () => {
  const { books, headers, addBook, clock } = await protocolSite();
  await books.addMany(OPERATOR, numbered(200));
  const first = await headers();
  expect(first.ids).toHaveLength(100);
  expect((await headers({ resumptionToken: first.token })).token).toBe('');

  clock.advance(HOUR);
  await books.removeMany(OPERATOR, [3, 103]);
  await books.updateMany(OPERATOR, [4, 104], () => ({ year: 2000 }));
  await addBook('New');
  const second = await headers({ resumptionToken: first.token });
  const third = await headers({ resumptionToken: second.token });
  const all = [first, second, third].flatMap(({ ids }) => ids);
  expect(all).toEqual(numbered(201).map((_, i) => (i === 102 ? -103 : i + 1)));
  expect((await headers({ resumptionToken: first.token })).ids).toEqual(second.ids);
});

test('each wrong request gets its error, and only a legal one is repeated in the answer', async () => {
  const { oai, addBook, headers } = await protocolSite();
  await addBook('Emma');
  const identifier = (await headers()).text('identifier');
  const list = 'verb=ListRecords&metadataPrefix=oai_dc';
  const errors = {
    badVerb: ['', 'verb=identify', 'verb=Identify&verb=Identify', 'resumptionToken=a'],
    badArgument: [
      'verb=Identify&a%00%3C=b',
      'verb=Identify&resumptionToken=a',
      'verb=GetRecord&metadataPrefix=oai_dc',
      'verb=ListRecords',
      `${list}&metadataPrefix=oai_dc`,
      `${list}&resumptionToken=a`,
      `${list}&from=`,
      `${list}&from=2026-02-30`,
      `${list}&from=2026-03-02T10:00:00`,
      `${list}&from=2026-03-02T10:00:00.5Z`,
      `${list}&from=2026-03-02&until=2026-03-03T00:00:00Z`,
      `${list}&from=2026-03-02&until=2026-03-01`,
    ],
    badResumptionToken: [
      'verb=ListRecords&resumptionToken=junk',
      'verb=ListRecords&resumptionToken=constructor.0.1.1',
      'verb=ListIdentifiers&resumptionToken=oai_dc.0.9999999999999999.1',
    ],
    cannotDisseminateFormat: [
      'verb=ListRecords&metadataPrefix=mods',
      `verb=GetRecord&metadataPrefix=mods&identifier=${identifier}`,
    ],
    idDoesNotExist: [
      `verb=GetRecord&metadataPrefix=oai_dc&identifier=${identifier}0`,
      `verb=GetRecord&metadataPrefix=oai_dc&identifier=${identifier}.0`,
      'verb=ListMetadataFormats&identifier=oai:example.org:1',
    ],
    noRecordsMatch: [`${list}&from=2026-03-03`, `${list}&until=2026-03-02T09:59:59Z`],
    noSetHierarchy: ['verb=ListSets', `${list}&set=films`],
  };
  for (const [code, requests] of Object.entries(errors)) {
    for (const request of requests) {
      const { all } = await oai(request);
      const isLegal = code !== 'badVerb' && code !== 'badArgument';
      const repeated = isLegal ? Object.fromEntries(new URLSearchParams(request)) : {};
      expect.soft(all('error')[0]?.attributes.code, request).toBe(code);
      expect.soft(all('request')[0].attributes, request).toEqual(repeated);
    }
  }
  const { all } = await oai('verb=ListMetadataFormats&identifier=::');
  expect(all('error')[0].attributes.code).toBe('idDoesNotExist');
  expect(all('request')[0].attributes).toEqual({ verb: 'ListMetadataFormats' });
});

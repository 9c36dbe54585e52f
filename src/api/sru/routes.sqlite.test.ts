import { expect, test } from 'vitest';
import { numbered, protocolSite } from '../../../test/support/protocols.js';
import { readXml } from '../../../test/support/xml.js';
import { OPERATOR } from '../../base/access.js';

const SEARCH = { version: '1.2', operation: 'searchRetrieve' };

test('explain names the public address, and only what a search accepts', async () => {
  const { sru } = await protocolSite({ BASE_URL: 'https://example.org/library' });
  const explain = await sru({});
  expect(explain.root.name).toBe('explainResponse');
  expect(['host', 'port', 'database'].map(explain.text)).toEqual([
    'example.org',
    '443',
    'library/sru',
  ]);

  const indexes = explain.all('name').map(({ attributes, text }) => `${attributes.set}.${text}`);
  expect(indexes).toContain('bath.isbn');
  for (const index of indexes) {
    const term = { isbn: '0306406152', issn: '0028-0836', identifier: '96385074', language: 'en' };
    const query = `${index}=${term[index.split('.')[1]] ?? 1}`;
    expect((await sru({ query })).text('message'), query).toBeUndefined();
  }
  for (const { attributes } of explain.all('schema')) {
    expect((await sru({ query: 'a', recordSchema: attributes.identifier })).all('uri')).toEqual([]);
  }
});

test('the count is true past a thousand, and the pages join up', async () => {
  const { books, sru } = await protocolSite();
  await books.addMany(OPERATOR, numbered(1105));
  const page = (more: object) => sru({ ...SEARCH, query: 'book', recordSchema: 'dc', ...more });
  const facts = ({ text, all }) => [
    text('numberOfRecords'),
    all('record').length,
    text('nextRecordPosition'),
  ];

  expect(facts(await page({}))).toEqual(['1105', 10, '11']);
  expect(facts(await page({ maximumRecords: 0 }))).toEqual(['1105', 0, '1']);
  expect(facts(await page({ maximumRecords: 5000 }))).toEqual(['1105', 100, '101']);
  const last = await page({ startRecord: 1104 });
  expect(facts(last)).toEqual(['1105', 2, undefined]);
  expect(last.texts('recordPosition')).toEqual(['1104', '1105']);
  expect(last.texts('title')).toEqual(['Book 1104', 'Book 1105']);

  const beyond = await page({ startRecord: 1106 });
  expect([...facts(beyond), beyond.text('uri')]).toEqual([
    '1105',
    0,
    undefined,
    'info:srw/diagnostic/1/61',
  ]);
});

test('a client gets its own version, and a record as a string if it asks', async () => {
  const { addBook, sru } = await protocolSite();
  await addBook('Tom & <Ann>');
  const packed = await sru({ ...SEARCH, version: '1.1', query: 'tom', recordPacking: 'string' });
  expect(packed.text('version')).toBe('1.1');
  expect(readXml(packed.text('recordData')).texts('subfield')).toContain('Tom & <Ann>');

  const loose = await sru({ query: 'tom', recordSchema: '', resultSetTTL: 60, 'x-any': 'thing' });
  expect([loose.text('version'), loose.text('numberOfRecords')]).toEqual(['1.2', '1']);
});

test('a wrong parameter gets its diagnostic, in the response of its operation', async () => {
  const { sru } = await protocolSite();
  const refusals = {
    'operation=update': 'explain 4',
    'operation=scan&scanClause=a': 'scan 4',
    'operation=explain&version=3': 'explain 5 1.2',
    'query=a&version=2.0': 'searchRetrieve 5 1.2',
    'query=a&startRecord=0': 'searchRetrieve 6 startRecord',
    'query=a&maximumRecords=-1': 'searchRetrieve 6 maximumRecords',
    'query=a&query=b': 'searchRetrieve 6 query',
    'operation=searchRetrieve': 'searchRetrieve 7 query',
    'query=a&colour=red': 'searchRetrieve 8 colour',
    'query=a&constructor=b': 'searchRetrieve 8 constructor',
    'query=%00%EF%BF%BF%26=a': 'searchRetrieve 16 &',
    'query=a&recordSchema=mods': 'searchRetrieve 66 mods',
    'query=a&recordPacking=json': 'searchRetrieve 71 json',
    'query=a&recordXPath=/b': 'searchRetrieve 72 /b',
    'query=a&sortKeys=title': 'searchRetrieve 80 title',
    'stylesheet=a.xsl': 'explain 110 a.xsl',
  };
  for (const [parameters, refusal] of Object.entries(refusals)) {
    const { root, text } = await sru(parameters);
    const parts = [root.name.replace('Response', ''), text('uri')?.split('/')[3], text('details')];
    expect.soft(parts.join(' ').trim(), parameters).toBe(refusal);
  }
});

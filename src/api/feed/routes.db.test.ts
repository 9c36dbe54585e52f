import { Readable } from 'node:stream';
import FeedParser from 'feedparser';
import { expect, test } from 'vitest';
import { testSite } from '../../../test/support/library.js';

const BASE_URL = 'https://example.org/library';

test('a strict feed parser reads the newest books, whatever their titles hold', async () => {
  const { visitor, addBook } = await testSite({ BASE_URL });
  await addBook('Emma', { authors: ['Jane Austen'], tags: ['Romance'] });
  await addBook('Tom & "Ann" ]]> 红楼梦');
  const { body, headers } = await visitor.get('/library/feed');

  const entries = [];
  for await (const entry of Readable.from([body]).pipe(
    new FeedParser({ strict: true, resume_saxerror: false }),
  )) {
    entries.push(entry);
  }
  expect(headers['content-type']).toBe('application/atom+xml; charset=utf-8');
  expect(entries).toMatchObject([
    { title: 'Tom & "Ann" ]]> 红楼梦', meta: { title: 'New books at Dustjacket' } },
    {
      title: 'Emma',
      author: 'Jane Austen',
      categories: ['Romance'],
      link: `${BASE_URL}/books/1-emma`,
    },
  ]);
});

test('the OpenSearch description leads to a search', async () => {
  const { visitor, addBook } = await testSite({ BASE_URL });
  await addBook('Emma');
  const { href } = (await visitor.get('/library/')).all('link').find(({ rel }) => rel === 'search');
  const [{ template }] = (await visitor.get(href)).all('url');

  expect(template).toBe(`${BASE_URL}/books?q={searchTerms}`);
});

test('a book’s page carries schema.org and Open Graph data in its head', async () => {
  const { visitor, addBook } = await testSite({ BASE_URL });
  await addBook('Emma </script>', { authors: ['Jane Austen'], isbn: '9780306406157', year: 1815 });
  const page = await visitor.follow(await visitor.get('/library/books/1'));

  expect(JSON.parse(page.all('script')[0].rawText)).toMatchObject({
    '@type': 'Book',
    name: 'Emma </script>',
    author: [{ name: 'Jane Austen' }],
    isbn: '9780306406157',
    datePublished: '1815',
  });
  expect(page.all('meta')).toContainEqual(
    expect.objectContaining({ property: 'og:url', content: `${BASE_URL}/books/1-emma-script` }),
  );
  expect(page.body.indexOf('og:title')).toBeLessThan(page.body.indexOf('</head>'));
});

import { expect, test } from 'vitest';
import { protocolSite } from '../../../test/support/protocols.js';
import { OPERATOR } from '../../base/access.js';

// prettier-ignore
const BOOKS = [
  { title: 'Emma', authors: ['Jane Austen'], year: 1815, isbn: '9780306406157', language: 'en-GB',
    tags: ['Love stories'], publisher: 'Murray' },
  { title: 'Sea Glass', subtitle: 'A novel', authors: ['Ann Lee'], year: 2002, language: 'de',
    tags: ['Love', 'Stories'], publisher: 'John Murray', series: 'Rocks' },
  { title: 'Glass & Sea', authors: ['Jane Lee', 'Bo Austen'], year: 1990, code: '0028-0836' },
  { title: 'Emmanuel? Łódź', code: '4006381333931' },
  { title: '森の図書館', year: -50 },
  { title: 'Sea Glass Again, by Emma' },
];

const FOUND = {
  emma: [1, 6],
  'emma*': [1, 4, 6],
  'austen and emma': [1],
  'cql.serverChoice all "austen emma"': [1],
  'cql.serverChoice scr lodz': [4],
  '0-306-40615-2': [1],
  図書: [5],
  書図: [],
  'cql.allRecords=1': [1, 2, 3, 4, 5, 6],
  'cql.allRecords=1 not (sea or emma)': [4, 5],
  'emma or sea and austen': [1, 3],
  'emma or (sea and austen)': [1, 3, 6],
  'dc.title=austen': [],
  'dc.title=novel': [2],
  'dc.title="sea glass"': [2, 6],
  'title adj "sea gla*"': [2, 6],
  'title all "sea & gla*"': [2, 3, 6],
  'title any "again emmanuel\\?"': [4, 6],
  'title == "sea glass"': [2],
  'title exact "Sea Glass: A novel"': [2],
  'title == "a novel"': [],
  'title =/ignoreCase EMMA': [1, 6],
  '> x="info:srw/cql-context-set/1/dc-v1.1" x.title=again': [6],
  'dc.creator="Austen, Jane"': [1],
  'author all "jane austen"': [1, 3],
  'creator=="Lee, Ann"': [2],
  'creator==lee': [],
  'dc.subject="love stories"': [1],
  'subject==love': [2],
  'dc.publisher=murray': [1, 2],
  'publisher==murray': [1],
  'bath.seriesTitle=rocks': [2],
  'dc.date=1815': [1],
  'date any "1815 -0050"': [1, 5],
  'date<1990': [1, 5],
  'date<=1990': [1, 3, 5],
  'date>1990': [2],
  'date>=1990': [2, 3],
  'date<>1990': [1, 2, 5],
  'date within "1815 1990"': [1, 3],
  'date within "1990 1815"': [],
  'dc.language=eng': [1],
  'bath.isbn=0306406152': [1],
  'isbn any "9780804429573 978-0-306-40615-7"': [1],
  'bath.issn=00280836': [3],
  'dc.identifier any "urn:isbn:9780306406157 urn:issn:0028-0836 4006381333931"': [1, 3, 4],
  'rec.id=2 or id=7 or id=99': [2],
};

test('each index and relation finds its books, and none that SQL has deleted', async () => {
  const { books, db, sru } = await protocolSite();
  await books.addMany(OPERATOR, [...BOOKS, { title: 'Emma', copies: [] }]);
  await db.query.deleteFrom('books').where('id', '=', 7).execute();

  for (const [query, ids] of Object.entries(FOUND)) {
    const answer = await sru({ query });
    const numbers = answer.all('controlfield').filter(({ attributes }) => attributes.tag === '001');
    expect
      .soft(
        numbers.map(({ text }) => Number(text)),
        query,
      )
      .toEqual(ids);
    expect
      .soft([answer.text('numberOfRecords'), answer.text('uri')], query)
      .toEqual([`${ids.length}`, undefined]);
  }
});

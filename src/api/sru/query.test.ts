import { expect, test } from 'vitest';
import { conditionOf } from './query.js';

const words = (count: number) => Array.from({ length: count }, (_, i) => `w${i}`);

test.each([
  ['two words', 10],
  ['x'.repeat(1001), 12],
  ['(a', 13],
  [`${'('.repeat(17)}a${')'.repeat(17)}`, 13],
  ['"a', 14],
  ['marc.245=a', 15],
  ['> dc="info:other" dc.title=a', 15],
  ['barcode=B000001', 16],
  ['bath.title=a', 16],
  ['> "info:srw/cql-context-set/1/dc-v1.1" isbn=9780306406157', 16],
  ['title encloses a', 19],
  ['title constructor a', 19],
  ['title =/stem a', 20],
  ['title > a', 22],
  ['cql.serverChoice == a', 22],
  ['title="a\\b"', 26],
  ['title=" "', 27],
  ['title=wom?n', 28],
  ['title=="emm*"', 28],
  ['isbn=978*', 28],
  ['title=*', 29],
  ['title="^emma"', 31],
  ['title="se* glass"', 33],
  ['isbn=9780306406158', 36],
  ['isbn=0028-0836', 36],
  ['issn=4006381333931', 36],
  ['date=soon', 36],
  ['date within 1990', 36],
  ['rec.id=99999999999', 36],
  ['language=zzzzzz', 36],
  [words(34).join(' or '), 38],
  [`title any "${words(34).join(' ')}"`, 38],
  ['a prox b', 39],
  ['a or/rel.combine=sum b', 46],
  ['title=*ma', 49],
  ['cql.resultSetId=1', 50],
  ['a sortby title', 80],
])('query %# gets its diagnostic', (query, number) => {
  const uri = `info:srw/diagnostic/1/${number}`;
  expect(() => conditionOf(query), query).toThrow(expect.objectContaining({ uri }));
});

test('a query may reach each limit', () => {
  const queries = ['x'.repeat(1000), `${'('.repeat(16)}a${')'.repeat(16)}`, words(33).join(' or ')];
  expect(queries.map((query) => conditionOf(query).is)).toEqual(['phrase', 'phrase', 'or']);
});

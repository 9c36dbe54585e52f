import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MAX_NESTING, parseCql, type CqlNode } from './parse.js';
import { CqlError } from './tokens.js';

const SEEDED = { seed: 1, numRuns: 300 };

const slashed = (modifiers: string[]) => modifiers.map((name) => `/${name}`).join('');
const shown = (node: CqlNode): string =>
  'operator' in node
    ? `(${shown(node.left)} ${node.operator}${slashed(node.modifiers)} ${shown(node.right)})`
    : `${node.index} ${node.relation}${slashed(node.modifiers)} "${node.term}"`;

test.each([
  ['fish', 'cql.serverchoice = "fish"'],
  ['DC.Title ANY "Fish \\"frog\\" (or)"', 'dc.title any "Fish \\"frog\\" (or)"'],
  ['a=1 or b<>2 AND c>=3', '((a = "1" or b <> "2") and c >= "3")'],
  ['a=1 or (b==2 not c<3)', '(a = "1" or (b == "2" not c < "3"))'],
  ['a =/stem/locale=fr x prox/unit=word b=y', '(a =/stem/locale "x" prox/unit b = "y")'],
  ['title = and and or', '(title = "and" and cql.serverchoice = "or")'],
  ['a "and" b', 'a and "b"'],
  ['""', 'cql.serverchoice = ""'],
])('%s is read as %s', (query, tree) => {
  expect(shown(parseCql(query).root)).toBe(tree);
});

test('sort keys follow the query', () => {
  expect(parseCql('fish sortBy dc.date/sort.descending title').sortKeys).toEqual([
    'dc.date',
    'title',
  ]);
});

test('a prefix holds only within its parentheses', () => {
  expect(parseCql('> "one" (> X = "two" x.a=1) and x.b=2').root).toMatchObject({
    left: { prefixes: new Map(Object.entries({ '': 'one', x: 'two' })) },
    right: { prefixes: new Map([['', 'one']]) },
  });
});

const nested = (depth: number) => `${'('.repeat(depth)}a${')'.repeat(depth)}`;

test.each([
  ['', 'syntax', 0],
  ['two words', 'syntax', 9],
  ['a and', 'syntax', 5],
  ['a = = b', 'syntax', 4],
  ['a sortby', 'syntax', 8],
  ['(a sortby b)', 'syntax', 3],
  ['a and (b', 'parentheses', 6],
  ['a)', 'parentheses', 1],
  ['()', 'parentheses', 1],
  ['a = "b\\"', 'quotes', 4],
  [nested(MAX_NESTING + 1), 'nesting', MAX_NESTING],
])('%j is refused for its %s', (query, problem, offset) => {
  expect(() => parseCql(query)).toThrow(expect.objectContaining({ problem, offset }));
});

test('any tree is read back as it was written', () => {
  const modifiers = fc.array(fc.constantFrom('stem', 'cql.word'), { maxLength: 2 });
  const clause = fc.record({
    index: fc.constantFrom('title', 'dc.date', 'or'),
    relation: fc.constantFrom('=', '==', '<>', '<', '>=', 'any'),
    modifiers,
    term: fc.string().map((text) => text.replace(/["\\]/g, '\\$&')),
  });
  const operator = fc.constantFrom('and', 'or', 'not', 'prox');
  const { node } = fc.letrec((tie) => ({
    node: fc.oneof(
      { maxDepth: 5 },
      clause,
      fc.record({ operator, modifiers, left: tie('node'), right: tie('node') }),
    ),
  }));
  fc.assert(
    fc.property(node, (tree) => {
      expect(parseCql(shown(tree as CqlNode)).root).toMatchObject(tree as object);
    }),
    SEEDED,
  );
});

test('any text is either read, so that it can be written and read again, or refused', () => {
  const piece = fc.constantFrom(...'a b c and not sortby ( ) " "x" \\ / = > <> 森'.split(' '));
  let read = 0;
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 7 }), (pieces) => {
      let root;
      try {
        root = parseCql(pieces.join(' ')).root;
      } catch (error) {
        return void expect(error).toBeInstanceOf(CqlError);
      }
      read++;
      // A bare word can end in a backslash, which would escape its quote.
      if (pieces.includes('\\') || pieces.some((one) => one.includes('"'))) return;
      expect(shown(parseCql(shown(root)).root)).toBe(shown(root));
    }),
    { ...SEEDED, numRuns: 2000 },
  );
  expect(read).toBeGreaterThan(100);
});

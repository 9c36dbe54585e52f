// CQL 1.2, which includes 1.1. This is only its grammar: what an index means is the caller's.
import { CqlError, tokensOf, type Token } from './tokens.js';

export const MAX_NESTING = 16;

const BOOLEANS = ['and', 'or', 'not', 'prox'] as const;

/** All names are in lower case, and of a modifier only the name is kept. */
export interface CqlClause {
  index: string;
  relation: string;
  modifiers: string[];
  term: string;
  /** The context sets that the query has assigned here, by prefix. The default one's is empty. */
  prefixes: ReadonlyMap<string, string>;
}

export interface CqlBoolean {
  operator: (typeof BOOLEANS)[number];
  modifiers: string[];
  left: CqlNode;
  right: CqlNode;
}

export type CqlNode = CqlClause | CqlBoolean;

export interface CqlQuery {
  root: CqlNode;
  sortKeys: string[];
}

const isTerm = ({ kind }: Token): boolean => kind === 'word' || kind === 'quoted';
const keywordOf = ({ kind, text }: Token): string => (kind === 'quoted' ? '' : text.toLowerCase());
const booleanOf = (token: Token) => BOOLEANS.find((name) => name === keywordOf(token));

/** Throws a `CqlError`. */
export function parseCql(text: string): CqlQuery {
  const tokens = tokensOf(text);
  const end: Token = { kind: 'end', text: '', offset: text.length };
  const peek = (): Token => tokens[0] ?? end;
  const take = (): Token => tokens.shift() ?? end;
  const skip = (keyword: string): boolean => keywordOf(peek()) === keyword && Boolean(take());

  function fail(): never {
    const { kind, text: sign, offset } = peek();
    throw new CqlError(kind === 'sign' && sign !== '/' ? 'parentheses' : 'syntax', offset);
  }

  const term = (): string => (isTerm(peek()) ? take().text : fail());

  function modifierList(): string[] {
    const names = [];
    while (skip('/')) {
      names.push(term().toLowerCase());
      if (peek().kind !== 'comparison') continue;
      take();
      term();
    }
    return names;
  }

  function query(outer: CqlClause['prefixes'], depth: number): CqlNode {
    const prefixes = new Map(outer);
    while (skip('>')) {
      const first = term();
      if (skip('=')) prefixes.set(first.toLowerCase(), term());
      else prefixes.set('', first);
    }
    // All booleans have the same precedence, and bind from the left.
    let left = clause(prefixes, depth);
    for (let operator; (operator = booleanOf(peek()));) {
      take();
      left = { operator, modifiers: modifierList(), left, right: clause(prefixes, depth) };
    }
    return left;
  }

  function clause(prefixes: CqlClause['prefixes'], depth: number): CqlNode {
    const { offset } = peek();
    if (skip('(')) {
      if (depth === MAX_NESTING) throw new CqlError('nesting', offset);
      const inner = query(prefixes, depth + 1);
      if (peek() === end) throw new CqlError('parentheses', offset);
      return skip(')') ? inner : fail();
    }
    const first = term();
    const next = peek();
    const isNamed = isTerm(next) && !booleanOf(next) && keywordOf(next) !== 'sortby';
    if (!isNamed && next.kind !== 'comparison') {
      return { index: 'cql.serverchoice', relation: '=', modifiers: [], term: first, prefixes };
    }
    const [index, relation] = [first.toLowerCase(), take().text.toLowerCase()];
    return { index, relation, modifiers: modifierList(), term: term(), prefixes };
  }

  const root = query(new Map(), 0);
  const sortKeys = [];
  if (skip('sortby')) {
    do {
      sortKeys.push(term().toLowerCase());
      modifierList();
    } while (isTerm(peek()));
  }
  return peek() === end ? { root, sortKeys } : fail();
}

export type CqlProblem = 'syntax' | 'parentheses' | 'quotes' | 'nesting';

export class CqlError extends Error {
  constructor(
    readonly problem: CqlProblem,
    /** Where in the query, from 0. */
    readonly offset: number,
  ) {
    super(`CQL: ${problem} at ${offset}`);
  }
}

export interface Token {
  kind: 'word' | 'quoted' | 'comparison' | 'sign' | 'end';
  /** Without its quotes. Backslashes stay, since they tell a mask from a character. */
  text: string;
  offset: number;
}

const TOKEN = /"((?:[^"\\]|\\.)*)"|(==|<>|<=|>=|[=<>])|([()/])|([^\s()/=<>"]+)|"/gs;

export function tokensOf(query: string): Token[] {
  return [...query.matchAll(TOKEN)].map(({ 1: quoted, 2: comparison, 3: sign, 4: word, index }) => {
    if (quoted !== undefined) return { kind: 'quoted', text: quoted, offset: index };
    if (comparison) return { kind: 'comparison', text: comparison, offset: index };
    if (sign) return { kind: 'sign', text: sign, offset: index };
    if (word) return { kind: 'word', text: word, offset: index };
    throw new CqlError('quotes', index);
  });
}

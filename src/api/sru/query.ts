import type { Condition } from '../../catalogue/search/conditions.js';
import { parseCql, type CqlClause, type CqlNode, type CqlQuery } from '../../formats/cql/parse.js';
import { CqlError } from '../../formats/cql/tokens.js';
import { Diagnostic } from './diagnostics.js';
import { indexOf } from './indexes.js';
import { RELATIONS } from './relations.js';
import { wordsOf } from './terms.js';

const MOST_CHARACTERS = 1000;
/** Each may read much of the index. A word of `any` or `all` counts as one. */
const MOST_BOOLEANS = 32;

/** The names that CQL 1.1 has for two relations. */
const FORMER = new Map(Object.entries({ scr: '=', exact: '==' }));
/** These ask for what is done anyway. */
const HARMLESS_MODIFIERS = ['ignorecase', 'ignoreaccents', 'masked'];

const withoutSet = (name: string): string => name.replace(/^cql\./, '');

/** What a CQL query asks of the search. Throws a `Diagnostic` for all that cannot be done as asked. */
export function conditionOf(text: string): Condition {
  if ([...text].length > MOST_CHARACTERS) throw new Diagnostic('longQuery', MOST_CHARACTERS);
  const { root, sortKeys } = parse(text);
  if (sortKeys.length > 0) throw new Diagnostic('sort');
  const condition = translate(root);
  const booleans = clausesIn(condition) - 1;
  if (booleans > MOST_BOOLEANS) throw new Diagnostic('manyBooleans', MOST_BOOLEANS);
  return condition;
}

function parse(text: string): CqlQuery {
  try {
    return parseCql(text);
  } catch (error) {
    if (!(error instanceof CqlError)) throw error;
    throw new Diagnostic(error.problem === 'nesting' ? 'parentheses' : error.problem, error.offset);
  }
}

function translate(node: CqlNode): Condition {
  if (!('operator' in node)) return translateClause(node);
  const { operator, modifiers, left, right } = node;
  if (operator === 'prox') throw new Diagnostic('proximity');
  if (modifiers.length > 0) throw new Diagnostic('booleanModifier', modifiers[0]);
  return { is: operator, parts: [translate(left), translate(right)] };
}

function translateClause(clause: CqlClause): Condition {
  const { relations } = indexOf(clause);
  if (!relations) return { is: 'all' };

  const name = withoutSet(clause.relation);
  const relation = RELATIONS.find((known) => known === (FORMER.get(name) ?? name));
  if (!relation) throw new Diagnostic('relation', clause.relation);
  const modifier = clause.modifiers.find((one) => !HARMLESS_MODIFIERS.includes(withoutSet(one)));
  if (modifier !== undefined) throw new Diagnostic('relationModifier', modifier);
  const meaning = relations[relation];
  if (!meaning) throw new Diagnostic('relationForIndex', `${clause.index} ${clause.relation}`);
  return meaning(wordsOf(clause.term));
}

export function clausesIn(condition: Condition): number {
  if (!('parts' in condition)) return 1;
  return condition.parts.reduce((sum, part) => sum + clausesIn(part), 0);
}

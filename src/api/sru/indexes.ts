import { serial } from '../../base/input.js';
import { readLanguage } from '../../base/text/language.js';
import { isIssn } from '../../base/text/product-code.js';
import type { Condition } from '../../catalogue/search/conditions.js';
import type { CqlClause } from '../../formats/cql/parse.js';
import { Diagnostic } from './diagnostics.js';
import { FOR_YEARS, forValues, forWords, identified, type Relations } from './relations.js';

/** The identifiers of each, by its usual prefix. The first is the one that explain gives. */
export const CONTEXT_SETS = {
  cql: ['info:srw/cql-context-set/1/cql-v1.2', 'info:srw/cql-context-set/1/cql-v1.1'],
  dc: ['info:srw/cql-context-set/1/dc-v1.1'],
  bath: ['http://zing.z3950.org/cql/bath/2.0/'],
  rec: ['info:srw/cql-context-set/2/rec-1.1', 'info:srw/cql-context-set/2/rec-1.0'],
};

export interface Index {
  title: string;
  names: [set: keyof typeof CONTEXT_SETS, name: string][];
  /** None for the index that matches every record, whatever the relation and the term. */
  relations?: Relations;
}

function withIsbn(text: string): Condition | undefined {
  const found = identified(text);
  return found?.is === 'isbn' ? found : undefined;
}

function withIssn(text: string): Condition | undefined {
  // Without the label, eight digits may be read as an EAN.
  const found = identified(text.replace(/^(?=\d)/, 'ISSN '));
  return found?.is === 'code' && isIssn(found.value) ? found : undefined;
}

function withId(text: string): Condition | undefined {
  const id = serial.safeParse(text).data;
  return id === undefined ? undefined : { is: 'id', id };
}

function inLanguage(text: string): Condition | undefined {
  const language = readLanguage(text);
  return language ? { is: 'filtered', filters: { language } } : undefined;
}

// prettier-ignore
export const INDEXES: Index[] = [
  { title: 'Any field', relations: forWords('any'),
    names: [['cql', 'serverChoice'], ['cql', 'anywhere'], ['cql', 'keywords']] },
  { title: 'All records', names: [['cql', 'allRecords']] },
  { title: 'Title', names: [['dc', 'title']], relations: forWords('title') },
  { title: 'Author', relations: forWords('author'),
    names: [['dc', 'creator'], ['dc', 'author'], ['bath', 'name']] },
  { title: 'Subject', names: [['dc', 'subject']], relations: forWords('tag') },
  { title: 'Publisher', names: [['dc', 'publisher']], relations: forWords('publisher') },
  { title: 'Series', names: [['bath', 'seriesTitle']], relations: forWords('series') },
  { title: 'Year', names: [['dc', 'date']], relations: FOR_YEARS },
  { title: 'Language', names: [['dc', 'language']], relations: forValues(inLanguage) },
  { title: 'ISBN, ISSN, EAN or UPC', names: [['dc', 'identifier']], relations: forValues(identified) },
  { title: 'ISBN', names: [['bath', 'isbn']], relations: forValues(withIsbn) },
  { title: 'ISSN', names: [['bath', 'issn']], relations: forValues(withIssn) },
  { title: 'Record number', names: [['rec', 'id'], ['rec', 'identifier']], relations: forValues(withId) },
];

/** The usual prefix of the set that a prefix stands for. Without one, any set will do. */
function setOf(prefix: string, assigned: string | undefined): string | undefined {
  if (!prefix && assigned === undefined) return undefined;
  const known = Object.entries(CONTEXT_SETS).find(([usual, identifiers]) =>
    assigned === undefined ? usual === prefix : identifiers.includes(assigned),
  );
  if (!known) throw new Diagnostic('contextSet', assigned ?? prefix);
  return known[0];
}

export function indexOf({ index, prefixes }: CqlClause): Index {
  const dot = index.indexOf('.');
  const [prefix, name] = [index.slice(0, Math.max(dot, 0)), index.slice(dot + 1)];
  const set = setOf(prefix, prefixes.get(prefix));
  const found = INDEXES.find(({ names }) =>
    names.some(([own, spelt]) => own === (set ?? own) && spelt.toLowerCase() === name),
  );
  if (found) return found;
  throw new Diagnostic(name === 'resultsetid' ? 'resultSets' : 'index', index);
}

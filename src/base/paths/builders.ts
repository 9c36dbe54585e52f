import { withQuery, type Query } from '../site.js';

export function fixed(path: string): (query?: Query) => string {
  return (query) => withQuery(path, query);
}

/** For a pattern with one `:id`, which a number or a name fills. */
export function withId(pattern: string): (id: number | string, query?: Query) => string {
  const [before, after] = pattern.split(':id');
  return (id, query) => withQuery(`${before}${encodeURIComponent(id)}${after}`, query);
}

import { withQuery, type Query } from '../site.js';

export function fixed(path: string): (query?: Query) => string {
  return (query) => withQuery(path, query);
}

export function withFragment(path: string, id: string): string {
  return `${path}#${encodeURIComponent(id)}`;
}

/** For a pattern with one `:id`, which a number or a name fills. */
export function withId(pattern: string): (id: number | string, query?: Query) => string {
  const [before, after] = pattern.split(':id');
  return (id, query) => {
    const segment = typeof id === 'number' ? id : encodeURIComponent(id);
    return withQuery(`${before}${segment}${after}`, query);
  };
}

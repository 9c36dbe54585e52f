import type { ManualPage } from './render.js';

/**
 * The parts of the index, and their pages in order: two for librarians, then the admins' and the
 * programmers'. The README's table has the same. A page that is not named here comes last.
 */
// prettier-ignore
const PARTS = {
  daily: ['lending', 'reminders', 'accounts', 'members', 'charges', 'station', 'scanners', 'reports'],
  books: [
    'catalogue', 'search', 'history', 'add-by-isbn', 'import-export', 'labels', 'stock-take', 'lists',
  ],
  running: [
    'install', 'first-steps', 'settings', 'your-own-pages', 'languages', 'backup', 'status',
    'security', 'openid-connect', 'databases', 'scaling', 'performance',
  ],
  technical: ['api', 'sru-and-oai', 'hand-off', 'decorators', 'architecture', 'storage'],
};

export interface Part {
  part: string;
  pages: ManualPage[];
}

export function contentsOf(pages: Map<string, ManualPage>): Part[] {
  const placed = Object.values(PARTS).flat();
  const others = [...pages.keys()].filter((name) => !placed.includes(name));
  const technical = [...PARTS.technical, ...others];
  return Object.entries({ ...PARTS, technical }).map(([part, names]) => ({
    part,
    pages: names.flatMap((name) => pages.get(name) ?? []),
  }));
}

import type { ManualPage } from './render.js';

/** The parts of the index, and their pages in order. Any other page is in a last part. */
// prettier-ignore
const PARTS = {
  daily: ['first-steps', 'lending', 'reminders', 'accounts', 'members', 'charges', 'station', 'reports'],
  books: [
    'catalogue', 'add-by-isbn', 'import-export', 'search', 'labels', 'scanners', 'stock-take',
    'lists', 'history',
  ],
  running: [
    'install', 'settings', 'your-own-pages', 'backup', 'status', 'languages', 'security',
    'openid-connect',
  ],
};

export interface Part {
  part: string;
  pages: ManualPage[];
}

export function contentsOf(pages: Map<string, ManualPage>): Part[] {
  const placed = Object.values(PARTS).flat();
  const others = [...pages.keys()].filter((name) => !placed.includes(name));
  return Object.entries({ ...PARTS, technical: others }).map(([part, names]) => ({
    part,
    pages: names.flatMap((name) => pages.get(name) ?? []),
  }));
}

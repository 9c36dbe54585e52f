import { PAGE_SIZE } from '../../../src/base/paging.js';
import { checkList, inOrder, nextLinkIn } from '../answers.js';
import type { Site } from '../site.js';

export const SORTS = ['title', 'author', 'publisher', 'year'] as const;
const PAGES = 10;

/** The list's first pages in each sort, checked as staff, with the books that each must show. */
export async function firstPages(site: Site) {
  const pages = [];
  for (const sort of SORTS) {
    let path = `/books?sort=${sort}`;
    for (let number = 1; number <= PAGES; number++) {
      const rows = await inOrder(site, sort, 'asc')
        .offset((number - 1) * PAGE_SIZE)
        .limit(PAGE_SIZE)
        .execute();
      pages.push({ sort, number, path, rows });
      path = nextLinkIn(await checkList(site.staff, path, rows));
    }
  }
  return pages;
}

import type { Message } from '../../../base/errors.js';
import type { Pager } from '../../../web/paging.js';
import type { BrowseKind, BrowsePage } from '../../search/service.js';
import type { FilterLinks } from './filter-links.js';
import type { ListLinks } from './links.js';
import type { BookPage } from './service.js';
import type { PageTicks } from './ticks.js';

/** `catalogue/books/list` */
export interface BookListView extends ListLinks {
  title: string;
  q: string | undefined;
  isGrid: boolean;
  found: BookPage;
  filters: FilterLinks;
  didYouMean: string | null;
  /** Only a librarian has any. */
  ticks: PageTicks | undefined;
}

/** `catalogue/books/search-refused` */
export interface SearchRefusedView {
  q: string | undefined;
  reason: Message;
}

/** `catalogue/books/names` */
export interface NameListView {
  kind: BrowseKind;
  /** The path of each kind's list. */
  lists: Record<BrowseKind, string>;
  from: string | undefined;
  jumpPath: string;
  /** Only on the first page of the tags. */
  popular: BrowsePage['entries'];
  entries: BrowsePage['entries'];
  pager: Pager;
}

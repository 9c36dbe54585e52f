import type { Message } from '../../../base/errors.js';
import type { Pager } from '../../../web/paging.js';
import type { BrowseKind, BrowsePage } from '../../search/service.js';
import type { FilterLinks, ValueLink } from './filter-links.js';
import type { ListLayout } from './layout.js';
import type { ListLinks } from './links.js';
import type { NearNotice } from './near-notice.js';
import type { BookPage } from './service.js';
import type { PageTicks } from './ticks.js';

/** `catalogue/books/list` */
export interface BookListView extends ListLinks, ListLayout {
  title: string;
  q: string | undefined;
  /** The list has opened at A. */
  skipsDigits: boolean;
  found: BookPage;
  filters: FilterLinks;
  letters: string[];
  /** Set if the search was forgiven, or is a barcode. */
  near: NearNotice | undefined;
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
  letters: string[];
  entries: BrowsePage['entries'];
  pager: Pager;
}

/** `catalogue/books/filter-values` */
export interface FilterValuesView {
  label: string;
  /** The search and the other filters, in words. */
  within: string[];
  links: ValueLink[];
  listPath: string;
  jumpPath: string | undefined;
  letters: string[];
  pager: Pager;
}

/** The column by which each sort goes. Each has an index that ends in the id. */
export const SORT_COLUMNS = {
  title: 'title_key',
  author: 'author_key',
  publisher: 'publisher_key',
  year: 'year_key',
  callNumber: 'call_key',
  added: 'id',
} as const;

/** In characters, but for the counts of `names` and `extraFields`. */
export const BOOK_LIMITS = {
  title: 1000,
  name: 300,
  description: 20_000,
  names: 200,
  seriesNumber: 30,
  barcode: 64,
  extraFields: 200,
} as const;

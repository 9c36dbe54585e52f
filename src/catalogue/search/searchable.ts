/** What the index reads of a book. */
export interface Searchable {
  title: string;
  subtitle: string | null;
  authors: string[];
  tags: string[];
  series: string | null;
  seriesNumber: string | null;
  publisher: string | null;
  callNumber: string | null;
  language: string | null;
  year: number | null;
  extra: Record<string, string>;
}

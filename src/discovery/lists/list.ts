export const MOST_BOOKS = 500;

export interface ListDetails {
  name: string;
  note: string | null;
  /** To readers. Staff see it either way. */
  isShown: boolean;
}

/** One that staff made. */
export interface List extends ListDetails {
  id: number;
  version: number;
}

export interface Entry {
  bookId: number;
  position: number;
}

/** Numbers of books. */
export type Added = { added: number; already: number; gone: number };

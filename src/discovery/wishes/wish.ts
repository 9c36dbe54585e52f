import type { Instant } from '../../base/clock.js';

export type WishState = 'open' | 'ordered' | 'declined' | 'here';

/** A wish in one of these may still come true, and counts towards its owner's limit. */
export const WAITING: WishState[] = ['open', 'ordered'];

export interface Request {
  title: string;
  isbn: string | null;
  note: string | null;
}

export interface Answer {
  state: WishState;
  /** A word from the staff. */
  answer: string | null;
  /** Set if it is here. */
  bookId: number | null;
}

export interface Wish extends Request, Answer {
  id: number;
  version: number;
  userId: number;
  /** Of whoever asked. */
  name: string;
  askedAt: Instant;
  answeredAt: Instant | null;
}

/** With its book as it is today: after a merge the kept one, and after a delete none. */
export interface ShownWish extends Wish {
  book: { id: number; title: string } | undefined;
}

import type { ListEntry } from '../../catalogue/books/list/service.js';
import type { EditForm } from '../../web/edit-form.js';
import type { Form } from '../../web/forms.js';
import type { ShownWish, Wish } from './wish.js';

/** `discovery/wishes/own` */
export interface OwnWishesView {
  wishes: ShownWish[];
}

/** `discovery/wishes/all` */
export interface AllWishesView {
  waiting: ShownWish[];
  settled: ShownWish[];
}

/** `discovery/wishes/new` */
export interface NewWishView {
  form: Form;
}

/** `discovery/wishes/answer` */
export interface AnswerWishView {
  wish: Wish;
  form: EditForm;
  q: string;
  /** What it could be tied to. */
  books: ListEntry[];
}

/** `discovery/wishes/_news`, which the home page and a member's loans include */
export interface WishNewsView {
  wishNews: ShownWish[];
}

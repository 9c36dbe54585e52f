import type { CreditRole } from '../../catalogue/fields/credits.js';
import type { BookLendingView } from '../../lending/overview/views.js';
import type { Fact } from './facts.js';
import type { Sharing } from './sharing.js';

/** `app/book/show` */
export interface BookView extends BookLendingView {
  title: string;
  byline: { name: string; role: CreditRole | undefined }[];
  facts: Fact[];
  /** The extra fields that are not published. None for a reader. */
  staffFacts: Fact[];
  sharing: Sharing;
  /** The list that led here. */
  back: string | undefined;
}

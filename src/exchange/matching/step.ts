import type { Message } from '../../base/errors.js';
import type { Copy } from '../../catalogue/copies/copy.js';
import type { IncomingCopy } from '../reading/entry.js';
import type { Candidate } from './candidates.js';
import type { KeyedRecord } from './keys.js';

export type Outcome = 'added' | 'updated' | 'skipped';

export interface PlannedLoan extends NonNullable<IncomingCopy['loan']> {
  /** One that is stored, one that this import adds, or the barcode of one that nobody has. */
  copy: Copy | IncomingCopy | string;
}

/** What becomes of one record. */
export interface Step {
  record: KeyedRecord;
  /** None for a row that only lends a copy. */
  book: Candidate | undefined;
  outcome: Outcome;
  /** Whether it leaves no new trace, as when the book had this very record before. */
  isKnown: boolean;
  /** Whether it takes the place of what its source said before. */
  isRevision: boolean;
  loans: PlannedLoan[];
  warnings: Message[];
}

/** A step that changes nothing, so far. */
export function idleStep(record: KeyedRecord, book: Candidate | undefined): Step {
  return {
    record,
    book,
    outcome: 'skipped',
    isKnown: true,
    isRevision: false,
    loans: [],
    warnings: [],
  };
}

import { fold } from '../../base/text/fold.js';
import type { Copy } from '../../catalogue/copies/copy.js';
import { isGenerated } from '../../catalogue/copies/free-barcodes.js';
import type { IncomingCopy } from '../reading/entry.js';
import { warning } from '../reading/values.js';
import type { Candidate, Candidates } from './candidates.js';
import type { Step } from './step.js';

/**
 * Finds the stored copy that one in a file stands for, or plans a new one. `unlabelled` says which
 * stored copies one with no barcode may be.
 */
export function planCopy(
  given: IncomingCopy,
  { step, book, candidates }: { step: Step; book: Candidate; candidates: Candidates },
  unlabelled: 'atItsPlace' | 'anywhere' | 'none',
): Copy | undefined {
  const copy = checkBarcode(given, book, candidates, step);
  if (!copy) return undefined;

  const claimed = copy.barcode || unlabelled !== 'none' ? claim(copy, book, unlabelled) : undefined;
  const stored = claimed ?? claimRelabelled(copy, book, step);
  if (copy.loan) step.loans.push({ ...copy.loan, copy: stored ?? copy });
  if (stored) return stored;

  const callNumber = copy.callNumber ?? step.record.details.callNumber;
  copy.callNumber = callNumber === book.details.callNumber ? null : callNumber;
  book.newCopies.push(copy);
  if (copy.barcode) candidates.barcodes.set(copy.barcode, book);
  if (step.outcome === 'skipped') step.outcome = 'updated';
  return undefined;
}

/** Nothing, if the file has listed this copy already. */
function checkBarcode(
  copy: IncomingCopy,
  book: Candidate,
  candidates: Candidates,
  { warnings }: Step,
): IncomingCopy | undefined {
  const { barcode } = copy;
  const owner = barcode && candidates.barcodes.get(barcode);
  if (!owner || book.unclaimed.some((own) => own.barcode === barcode)) return copy;
  if (owner === book) return void warnings.push(warning('barcodeRepeated', barcode));

  warnings.push(warning('barcodeTaken', barcode, { title: owner.details.title }));
  return { ...copy, barcode: null };
}

/** Each copy in a file stands for one that the book has, until there is none left. */
function claim({ barcode, place }: IncomingCopy, book: Candidate, where: string): Copy | undefined {
  let index = book.unclaimed.findIndex((own) =>
    barcode ? own.barcode === barcode : !place || fold(own.place) === fold(place),
  );
  if (index < 0 && !barcode && where === 'anywhere') index = 0;
  return index < 0 ? undefined : book.unclaimed.splice(index, 1)[0];
}

/** The copy that this very row made before its barcode could be read. */
function claimRelabelled({ barcode }: IncomingCopy, book: Candidate, step: Step): Copy | undefined {
  if (!barcode || !step.isKnown || !step.record.hadNoBarcodes) return undefined;
  const index = book.unclaimed.findIndex((own) => isGenerated(own.barcode));
  const [stored] = index < 0 ? [] : book.unclaimed.splice(index, 1);
  if (stored) step.warnings.push(warning('barcodeKept', barcode, { kept: stored.barcode }));
  return stored;
}

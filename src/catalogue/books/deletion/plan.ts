import { createHash } from 'node:crypto';
import { requireRole, type Actor } from '../../../base/access.js';
import { Conflict } from '../../../base/errors.js';
import { isLendable, type Copy } from '../../copies/copy.js';
import type { BookWithCopies } from '../book.js';
import type { BookEvents, Claim, Ties } from '../events.js';
import type { Books } from '../service.js';

export interface Scope {
  bookIds: number[];
  /** Only this copy, or only those at this place. */
  copyId?: number;
  placeId?: number | null;
  /** For an action that leaves loans and holds as they are. */
  ignoresTies?: boolean;
}

/** What an action touches. A confirmation shows it, and the action carries it out. */
export interface Plan {
  books: BookWithCopies[];
  copies: Copy[];
  claims: (Claim & { title: string; barcode: string })[];
  hasOpenLoan: boolean;
  pastLoans: number;
  /** Differs once anything else would be touched. */
  digest: string;
}

export interface Plans {
  make(actor: Actor, scope: Scope): Promise<Plan>;
  /** Locks the books. Refused if the plan is no longer the one that was confirmed, if one was. */
  lock(actor: Actor, scope: Scope, confirmed?: string | null): Promise<Plan>;
}

export function createPlans(needs: { books: Books; bookEvents: BookEvents }): Plans {
  async function planOf(books: BookWithCopies[], scope: Scope): Promise<Plan> {
    const { copyId, placeId, ignoresTies } = scope;
    const isMeant = (copy: Copy) =>
      (!copyId || copy.id === copyId) && (!placeId || copy.placeId === placeId);
    const all = books.flatMap((book) => book.copies);
    const copies = all.filter(isMeant);

    const ties: Ties = { claims: [], pastLoans: 0 };
    const bookIds = books.map(({ id }) => id);
    if (!ignoresTies) await needs.bookEvents.inspected.emit({ bookIds, copyId, ties });
    // Those who wait lose nothing while another copy can be lent.
    const isOneLeft = all.some((copy) => !isMeant(copy) && isLendable(copy));
    const claims = ties.claims.flatMap((claim) => {
      const copy = copies.find(({ id }) => id === claim.copyId);
      if (claim.kind === 'waiting' ? isOneLeft : !copy) return [];
      const title = books.find(({ id }) => id === claim.bookId)?.title ?? '';
      return { ...claim, title, barcode: copy?.barcode ?? '' };
    });

    const touched = [
      ...bookIds.map((id) => `book ${id}`),
      ...copies.map(({ id }) => `copy ${id}`),
      ...claims.map(({ kind, id }) => `${kind} ${id}`),
    ];
    const digest = createHash('sha256').update(touched.sort().join()).digest('base64url');
    const hasOpenLoan = claims.some(({ kind }) => kind === 'loan');
    return { books, copies, claims, hasOpenLoan, pastLoans: ties.pastLoans, digest };
  }

  return {
    async make(actor, scope) {
      requireRole(actor, 'librarian');
      return planOf(await needs.books.getMany([...new Set(scope.bookIds)]), scope);
    },

    async lock(actor, scope, confirmed) {
      requireRole(actor, 'librarian');
      const plan = await planOf(await needs.books.lock(scope.bookIds), scope);
      if (confirmed && confirmed !== plan.digest) throw new Conflict('deletion.planChanged');
      return plan;
    },
  };
}

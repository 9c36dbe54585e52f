import type { Actor } from '../../base/access.js';
import type { Copy } from '../../catalogue/copies/copy.js';
import type { Hold } from '../holds/hold.js';
import {
  about,
  aboutBook,
  say,
  takeBackOffer,
  type Answer,
  type DeskMessage,
  type Situation,
} from './answer.js';
import type { DeskNeeds } from './needs.js';

/** For a book that is handed in. */
export interface TakeBackActions {
  takeBack(actor: Actor, copyId: number, situation: Situation): Promise<Answer>;
  /** For a copy that is not out, while nobody is being served. */
  shelve(actor: Actor, copy: Copy): Promise<Answer>;
}

export function createTakeBackActions(needs: DeskNeeds): TakeBackActions {
  const { books, borrowers, loans, holds, loanStore } = needs;

  return {
    async takeBack(actor, copyId, { borrowerId, returnedOn }) {
      const { loan, daysLate, hold } = await loans.takeBack(actor, copyId, returnedOn);
      const lines = [say('from', { name: loan.name, daysLate })];
      if (returnedOn) lines.push(say('backdated', {}, returnedOn));
      const answer: Answer = {
        tone: 'returned',
        headline: say('returned'),
        ...about(loan),
        barcode: loan.barcode,
        undo: { of: 'return', loanId: loan.id, copyId, userId: loan.userId },
      };

      // The person at the desk may have picked it from the returns pile.
      if (borrowerId !== null && borrowerId !== loan.userId) {
        const label = say('lendTo', { name: (await borrowers.get(borrowerId)).name });
        answer.offers = [{ label, command: { action: 'lend', id: copyId, person: borrowerId } }];
        answer.tone = 'attention';
        answer.headline = say('returnedNotLent');
      }
      if (!hold) return { ...answer, lines: [...lines, say('shelveAt', { place: loan.place })] };
      return { ...answer, ...setAsideFor(hold, lines) };
    },

    async shelve(actor, { id }) {
      const { copy, hold } = await holds.offer(actor, id);
      const wasLost = copy.state === 'lost';
      const isChanged = wasLost || (hold && copy.state === 'available');
      const undo = isChanged
        ? ({ of: 'shelving', copyId: id, state: copy.state } as const)
        : undefined;
      const answer = { ...aboutBook(await books.get(copy.bookId)), barcode: copy.barcode, undo };
      const lines = wasLost ? [say('wasLost')] : [];
      if (hold) return { ...answer, ...setAsideFor(hold, lines) };

      lines.push(
        copy.state === 'withdrawn' ? say('withdrawn') : say('shelveAt', { place: copy.place }),
      );
      if (copy.state === 'available') lines.push(say('cardFirst'));
      // It may have gone out under another copy's number, by its ISBN.
      const offers = (await loanStore.ofBook(copy.bookId)).map(takeBackOffer);
      if (offers.length > 0) lines.push(say('othersOut'));
      return {
        ...answer,
        tone: 'plain',
        headline: say(wasLost ? 'found' : 'notOut'),
        lines,
        offers,
      };
    },
  };
}

function setAsideFor({ name, group, pickupDay }: Hold, lines: DeskMessage[]): Answer {
  const values = { name: name ?? '', group: group ?? '' };
  return {
    tone: 'attention',
    headline: say(group ? 'setAsideInGroup' : 'setAside', values),
    lines: [...lines, say('pickup', {}, pickupDay)],
  };
}

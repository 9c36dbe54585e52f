import type { Copy } from '../../catalogue/copies/copy.js';
import { about, aboutBook, say, type Answer, type Turn } from './answer.js';
import type { DeskNeeds } from './needs.js';

/** A book that is scanned again in one turn is not taken back or lent again unasked. */
export async function answerRescan(
  { books, borrowers, loanStore }: DeskNeeds,
  { id, bookId, barcode, state }: Copy,
  turn: Turn,
): Promise<Answer | undefined> {
  const { borrowerId: person, fromPage } = turn;
  if (person === null || !fromPage) return undefined;
  const last = (await turn.steps()).find((step) => 'copyId' in step && step.copyId === id);

  if (last?.of === 'loan' || last?.of === 'renewal') {
    const loan = await loanStore.ofCopy(id);
    if (loan?.id !== last.loanId || loan.userId !== person) return undefined;
    return {
      tone: 'attention',
      headline: say('alreadyLent', { name: loan.name }),
      ...about(loan),
      barcode,
      lines: [say(loan.dueDay ? 'due' : 'noDueDay', {}, loan.dueDay)],
      offers: [{ label: say('returnIt'), command: { action: 'takeBack', id } }],
    };
  }

  if (last?.of !== 'return' || last.userId !== person || state === 'on_loan') return undefined;
  const label = say('lendTo', { name: (await borrowers.get(person)).name });
  return {
    tone: 'attention',
    headline: say('alreadyReturned'),
    ...aboutBook(await books.get(bookId)),
    barcode,
    offers: [{ label, command: { action: 'lend', id, person } }],
  };
}

// What a member does with books at a station.
import type { Actor } from '../../base/access.js';
import { Conflict } from '../../base/errors.js';
import type { Copy } from '../../catalogue/copies/copy.js';
import { among, onePerPlace } from '../copy-finder.js';
import { fineLines } from '../desk/answer.js';
import type { OpenLoan } from '../loans/loan.js';
import type { StationNeeds } from './needs.js';
import { say, type Deed, type Screen, type StationAnswer, type StationTurn } from './station.js';

export interface Deeds {
  borrow(turn: StationTurn, copyId: number): Promise<Screen>;
  takeBack(turn: StationTurn, copyId: number): Promise<Screen>;
  renew(turn: StationTurn, copyId: number, seen?: number | null): Promise<Screen>;
  renewAll(turn: StationTurn, seen?: number | null): Promise<Screen>;
  /** Works out what is meant by showing the station one of these. */
  shown(turn: StationTurn, copies: Copy[], isInHand: boolean): Promise<Screen>;
}

/** A member, whatever their own role, so that nothing can be overridden. */
export function actingFor({ userId }: StationTurn): Actor {
  return { id: userId, screenName: null, role: 'member', isAtStation: true };
}

const dueLine = ({ dueDay }: Pick<Deed, 'dueDay'>) => say(dueDay ? 'due' : 'noDueDay', {}, dueDay);

function after(turn: StationTurn, did: Deed['did'], loans: OpenLoan[]): StationTurn {
  const done = loans.map(({ copyId, title, dueDay }) => ({ copyId, title, did, dueDay }));
  const others = turn.deeds.filter((deed) => !done.some(({ copyId }) => copyId === deed.copyId));
  return { ...turn, deeds: [...done, ...others] };
}

/** The usual words offer a hold, which a station cannot place. */
function refuseAsAStation(error: unknown): never {
  const isHeld = error instanceof Conflict && error.key === 'lending.ownWarnings.held';
  throw isHeld ? new Conflict('station.isReserved') : error;
}

export function createDeeds({ books, loans, loanStore, holdStore }: StationNeeds): Deeds {
  /** The answer is the same for another's loan, and for one that this turn may not know of. */
  async function ownLoan(turn: StationTurn, copyId: number): Promise<OpenLoan> {
    const mayKnow = turn.is === 'known' || turn.inHand.includes(copyId);
    const loan = mayKnow ? await loanStore.ofCopy(copyId) : undefined;
    if (loan?.userId !== turn.userId) throw new Conflict('station.notYours');
    return loan;
  }

  const borrow: Deeds['borrow'] = async (turn, copyId) => {
    const loan = await loans
      .lend(actingFor(turn), { copyId, userId: turn.userId })
      .catch(refuseAsAStation);
    return {
      turn: after({ ...turn, inHand: [...turn.inHand, copyId] }, 'borrowed', [loan]),
      answer: {
        tone: 'lent',
        headline: say('did.borrowed'),
        subject: loan.title,
        lines: [dueLine(loan)],
      },
    };
  };

  const takeBack: Deeds['takeBack'] = async (turn, copyId) => {
    await ownLoan(turn, copyId);
    const { loan, isSetAside, fine } = await loans.takeBack(actingFor(turn), copyId);
    const lines = [
      say(isSetAside ? 'setAside' : 'shelveAt', { place: loan.place }),
      ...fineLines(fine),
    ];
    const tone = isSetAside || fine ? 'attention' : 'returned';
    return {
      turn: after(turn, 'returned', [loan]),
      answer: { tone, headline: say('did.returned'), subject: loan.title, lines },
    };
  };

  /** A second scan must not undo the first unasked. */
  function again({ copyId: id, title, did, dueDay }: Deed): StationAnswer {
    const isBack = did === 'returned';
    const offer = isBack
      ? ({ label: say('borrowAgain'), command: { action: 'borrow', id } } as const)
      : ({ label: say('returnIt'), command: { action: 'return', id } } as const);
    const lines = isBack ? [] : [dueLine({ dueDay })];
    return {
      tone: 'attention',
      headline: say(`already.${did}`),
      subject: title,
      lines,
      offers: [offer],
    };
  }

  function returnOrRenew({ copyId: id, title, renewals: seen, dueDay }: OpenLoan): StationAnswer {
    const offers: StationAnswer['offers'] = [
      { label: say('returnIt'), command: { action: 'return', id } },
    ];
    if (dueDay) offers.push({ label: say('renewIt'), command: { action: 'renew', id, seen } });
    return {
      tone: 'attention',
      headline: say('returnOrRenew'),
      subject: title,
      lines: [dueLine({ dueDay })],
      offers,
    };
  }

  return {
    borrow,
    takeBack,

    async renew(turn, copyId, seen) {
      const loan = await loans.renew(actingFor(turn), (await ownLoan(turn, copyId)).id, { seen });
      const lines = [dueLine(loan), ...fineLines(loan.fine)];
      return {
        turn: after(turn, 'renewed', [loan]),
        answer: { tone: 'lent', headline: say('did.renewed'), subject: loan.title, lines },
      };
    },

    async renewAll(turn, seen) {
      if (turn.is !== 'known') throw new Conflict('station.notYours');
      const { renewed, refused } = await loans.renewAll(actingFor(turn), turn.userId, seen);
      const values = { count: renewed.length, refused: refused.length };
      const lines = [
        { key: 'lending.renew.doneAll', values },
        ...fineLines(...renewed.map(({ fine }) => fine)),
      ];
      const headline = say(renewed.length > 0 ? 'did.renewed' : 'refused');
      return {
        turn: after(turn, 'renewed', renewed),
        answer: { tone: refused.length > 0 ? 'attention' : 'lent', headline, lines },
      };
    },

    async shown(before, copies, isInHand) {
      const ids = copies.map(({ id }) => id);
      const deed = before.deeds.find(({ copyId }) => ids.includes(copyId));
      if (deed) return { turn: before, answer: again(deed) };

      const turn = isInHand ? { ...before, inHand: [...before.inHand, ...ids] } : before;
      const mayKnow = turn.is === 'known' || isInHand;
      const own =
        mayKnow && (await loanStore.ofUser(turn.userId)).find(({ copyId }) => ids.includes(copyId));
      if (own)
        return turn.is === 'known'
          ? takeBack(turn, own.copyId)
          : { turn, answer: returnOrRenew(own) };

      const setAside = mayKnow ? among(copies, await holdStore.ofUser(turn.userId)) : [];
      const free = onePerPlace(copies.filter(({ state }) => state === 'available'));
      const [first, second] =
        [setAside, free].find((some) => some.length > 0) ?? copies.slice(0, 1);
      if (!first) throw new Conflict('station.notYours');
      const subject = (await books.get(first.bookId)).title;
      if (first.state === 'on_loan' || (first.state === 'held' && !mayKnow)) {
        return {
          turn,
          answer: { tone: 'refused', headline: say('refused'), subject, lines: [say('isOut')] },
        };
      }
      if (!second) return borrow(turn, first.id);
      const offers = free.map(({ id, place }) => ({
        label: say('copyAt', { place }),
        command: { action: 'borrow', id } as const,
      }));
      return { turn, answer: { tone: 'attention', headline: say('whichCopy'), subject, offers } };
    },
  };
}

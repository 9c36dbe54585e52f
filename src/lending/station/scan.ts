// What a station makes of a scan or a typed text.
import { Invalid } from '../../base/errors.js';
import { findByCode } from '../../base/text/scanned-code.js';
import { readScannedIsbn } from '../../base/text/scanned-isbn.js';
import { copiesByBarcode } from '../../catalogue/copies/by-barcode.js';
import type { Copy } from '../../catalogue/copies/copy.js';
import { isLikeAName, type Borrower } from '../borrowers/borrower.js';
import type { Deeds } from './deeds.js';
import { nameButtons } from './name-buttons.js';
import type { StationNeeds } from './needs.js';
import { say, type Screen, type Station, type StationAnswer, type StationTurn } from './station.js';

export interface Scanner {
  scan(
    station: Station,
    turn: StationTurn | undefined,
    text: string,
    as?: 'person' | 'book' | null,
  ): Promise<Screen>;
  cardOwner(text: string): Promise<Borrower | undefined>;
  begin(station: Station, person: Borrower, by: 'card' | 'name'): Promise<Screen>;
}

type Offers = NonNullable<StationAnswer['offers']>;

const MOST_NAMES = 12;

export function refusal(...lines: NonNullable<StationAnswer['lines']>): StationAnswer {
  return { tone: 'refused', headline: say('refused'), lines };
}

export function greeting(name: string): StationAnswer {
  return { tone: 'plain', headline: say('hello', { name }), lines: [say('scanBooks')] };
}

export function createScanner(needs: StationNeeds, deeds: Deeds): Scanner {
  const { borrowers, pins, copyFinder } = needs;

  const begin: Scanner['begin'] = async ({ needsPin }, { id: userId, name, isActive }, by) => {
    if (!isActive) return { answer: refusal(say('inactive')) };
    const turn = { userId, deeds: [], inHand: [] };
    if (!needsPin)
      return { turn: { ...turn, is: by === 'card' ? 'known' : 'named' }, answer: greeting(name) };
    if (!(await pins.has(userId))) return { answer: refusal(say('noPin')) };
    return {
      turn: { ...turn, is: 'awaitingPin' },
      answer: { ...greeting(name), lines: [say('givePin')] },
    };
  };

  async function copiesMeant(text: string): Promise<Copy[]> {
    try {
      return await copyFinder.find(text, 'scan');
    } catch (error) {
      if (error instanceof Invalid && error.key === 'lending.barcode.unknown') return [];
      throw error;
    }
  }

  async function cardOwner(text: string): Promise<Borrower | undefined> {
    const withCards = (codes: string[]) => borrowers.withCards(codes);
    const { found } = await findByCode(text, withCards, ({ cardNumber }) => cardNumber);
    return found.length === 1 ? found[0] : undefined;
  }

  async function namesLike({ showsNames }: Station, text: string): Promise<Offers> {
    const people =
      showsNames && isLikeAName(text) ? await borrowers.matching(text, MOST_NAMES) : [];
    return nameButtons(people).map(({ id, name, detail }) => ({
      label: say('person', { name }),
      detail,
      command: { action: 'name', id },
    }));
  }

  function unknown({ showsNames }: Station, turn: StationTurn | undefined, text: string): Screen {
    if (turn?.is === 'awaitingPin') return { turn, answer: refusal({ key: 'pins.notDigits' }) };
    // It may be the next person's card or name, whose books must not go to this one.
    const endsTurn = turn && !readScannedIsbn(text).ok && (showsNames || !isLikeAName(text));
    const lines = [
      say(turn ? 'unknownBook' : 'unknownCard'),
      ...(endsTurn ? [say('startAgain')] : []),
    ];
    return {
      turn: endsTurn ? undefined : turn,
      answer: { ...refusal(...lines), headline: say('unknown') },
    };
  }

  return {
    begin,
    cardOwner,

    async scan(station, before, text, as) {
      // Whoever scans on without answering may be the next person.
      const turn =
        before?.isInDoubt && as !== 'book' ? undefined : before && { ...before, isInDoubt: false };
      const isServing = turn !== undefined && turn.is !== 'awaitingPin';
      const person = as === 'book' ? undefined : await cardOwner(text);
      const names = as === 'book' || person ? [] : await namesLike(station, text);
      const isLabel = (await copiesByBarcode(needs.copies, text)).found.length > 0;
      const isInHand = isLabel || readScannedIsbn(text).ok;
      const copies = isServing && (isLabel || !person) ? await copiesMeant(text) : [];

      if (isServing && copies.length > 0) {
        if (!person && names.length === 0) return deeds.shown(turn, copies, isInHand);
        const offers: Offers = [
          ...(person
            ? [
                {
                  label: say('myCard'),
                  command: { action: 'scan', scan: text, as: 'person' },
                } as const,
              ]
            : names),
          { label: say('aBook'), command: { action: 'scan', scan: text, as: 'book' } },
        ];
        const answer = {
          tone: 'attention',
          headline: say('personOrBook'),
          subject: text,
          offers,
        } as const;
        return { turn: { ...turn, isInDoubt: true }, answer };
      }
      if (person) {
        const isSame = turn?.userId === person.id && turn.is === 'known';
        return isSame ? { turn, answer: greeting(person.name) } : begin(station, person, 'card');
      }
      if (names.length > 0)
        return { answer: { tone: 'attention', headline: say('whichName'), offers: names } };
      if (!isServing && isInHand)
        return { turn, answer: refusal(say(turn ? 'givePin' : 'cardFirst')) };
      return unknown(station, turn, text);
    },
  };
}

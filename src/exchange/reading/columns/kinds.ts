import { PLAIN_KIND, type OwnKind } from '../../../base/kinds.js';
import { matchName, nameKey } from '../header-names.js';
import { kindNamed, mayNameKinds } from '../kinds.js';
import { holderOf, settle, type Guess } from './guess.js';
import { shareOf } from './profile.js';

/** Finds the column of kinds under a heading such as "Format", or under one that is unknown. */
export function guessKinds(guesses: Guess[], own: OwnKind[] = []): void {
  for (const guess of guesses) {
    if (holderOf(guesses, 'kind')) return;
    if (guess.target) continue;
    const { name, profile } = guess;
    const kinds = profile.values.map((text) => kindNamed(text, own, false)?.kind);
    const share = shareOf(kinds, Boolean);
    const others = new Set(kinds.filter((kind) => kind && kind !== PLAIN_KIND));

    if (mayNameKinds(name)) {
      // A column of paperbacks and hardcovers says nothing of kinds.
      const isOfBindings = others.size === 0 && /^(?:binding|einband)$/.test(nameKey(name));
      if (share >= 0.5 && !isOfBindings) settle(guess, 'kind', 'heading');
    } else if (!matchName(name) && share >= 0.9 && others.size > 0 && kinds.includes(PLAIN_KIND)) {
      if (profile.distinct < 1) settle(guess, 'kind', 'content');
    }
  }
}

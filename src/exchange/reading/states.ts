import type { CopyState } from '../../catalogue/copies/copy.js';
import { keysIn, keysOf, nameKey } from './header-names.js';

const STATES: CopyState[] = ['available', 'on_loan', 'held', 'lost', 'withdrawn', 'reference'];

const statesByWord = new Map(
  STATES.flatMap((state) => keysOf(state).map((key) => [key, state] as const)),
);

export function stateNamed(text: string): CopyState | undefined {
  return statesByWord.get(nameKey(text));
}

/** States in one language, and people in another. */
const ALSO_NAMES = new Set(keysIn('ada, baja, held, inne, kipo, lent, rendu'));

/** What a list says where a borrower's name belongs, such as "returned" or "missing". */
export function stateInPlaceOfName(text: string): CopyState | undefined {
  return ALSO_NAMES.has(nameKey(text)) ? undefined : stateNamed(text);
}

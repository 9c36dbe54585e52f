import type { CopyState } from '../../catalogue/copies/copy.js';
import { keysOf, nameKey } from './header-names.js';

const STATES: CopyState[] = ['available', 'on_loan', 'held', 'lost', 'withdrawn', 'reference'];

const statesByWord = new Map(
  STATES.flatMap((state) => keysOf(state).map((key) => [key, state] as const)),
);

export function stateNamed(text: string): CopyState | undefined {
  return statesByWord.get(nameKey(text));
}

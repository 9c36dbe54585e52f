import { createLendActions, type LendActions } from './lend.js';
import type { DeskNeeds } from './needs.js';
import { createTakeBackActions, type TakeBackActions } from './take-back.js';

/** Does one thing to a known copy, loan or book, and puts what came of it into words. */
export type Actions = LendActions & TakeBackActions;

export function createActions(needs: DeskNeeds): Actions {
  return { ...createLendActions(needs), ...createTakeBackActions(needs) };
}

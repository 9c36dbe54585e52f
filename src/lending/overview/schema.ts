import { z } from 'zod';
import { pageNumber } from '../../base/paging.js';
import { LOAN_LISTS } from '../loans/loan.js';
import { HOLD_LISTS } from './hold-lists.js';

export const loanListInput = z.object({ list: z.enum(LOAN_LISTS).catch('open'), page: pageNumber });

export const holdListInput = z.object({
  list: z.enum(HOLD_LISTS).optional().catch(undefined),
  page: pageNumber,
});

import { z } from 'zod';
import { pageNumber } from '../../base/paging.js';
import { LOAN_LISTS } from '../loans/loan.js';

export const loanListInput = z.object({ list: z.enum(LOAN_LISTS).catch('open'), page: pageNumber });

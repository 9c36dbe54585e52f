import { z } from 'zod';

export const PAGE_SIZE = 25;

/** `?page=`. Nonsense in a URL gives the first page, not an error. */
export const pageNumber = z.coerce
  .number()
  .int()
  .min(1)
  .max(10_000_000)
  .optional()
  .catch(undefined);

export const pageCount = (total: number): number => Math.max(1, Math.ceil(total / PAGE_SIZE));

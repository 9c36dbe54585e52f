import { z } from 'zod';
import { optional, serial, singleLine } from '../../base/input.js';
import { BOOK_LIMITS } from '../../catalogue/fields/limits.js';
import type { Shelf } from '../choices.js';

export const SELF_FILLING = ['new', 'borrowed', 'discover'] as const;

/** `shelf` is a kind, or a list's id. */
export const shelfInput = z
  .object({
    shelf: z.union([z.enum([...SELF_FILLING, 'subject']), serial]),
    tag: optional(singleLine(BOOK_LIMITS.name)),
  })
  .refine(({ shelf, tag }) => shelf !== 'subject' || tag, {
    error: 'input.required',
    path: ['tag'],
  })
  .transform(({ shelf, tag }): Shelf => {
    if (typeof shelf === 'number') return { kind: 'list', listId: shelf };
    return shelf === 'subject' ? { kind: shelf, tag: tag ?? '' } : { kind: shelf };
  });

import { z } from 'zod';
import { checkbox, repeated, serial, singleLine } from '../../../base/input.js';
import { BOOK_LIMITS } from '../../fields/limits.js';
import { tagList } from '../form.js';
import { MOST_AT_ONCE } from './service.js';

const ACTIONS = ['tag', 'move', 'labels', 'merge', 'delete'] as const;

/** Ticked boxes repeat the key; the page that asks for confirmation joins the ids by commas. */
const ids = z
  .preprocess((sent) => (typeof sent === 'string' ? sent.split(',') : sent), repeated(serial))
  .refine((list) => list.length <= MOST_AT_ONCE, {
    error: 'selection.tooMany',
    params: { max: MOST_AT_ONCE },
  });

export const choiceInput = z.object({ action: z.enum(ACTIONS), ids, all: checkbox });

export const actionInput = z.discriminatedUnion('action', [
  z
    .object({ action: z.literal('tag'), add: tagList, remove: tagList })
    .refine(({ add, remove }) => add.length + remove.length > 0, {
      error: 'selection.tag.none',
      path: ['add'],
    }),
  z.object({ action: z.literal('move'), place: singleLine(BOOK_LIMITS.name).min(1) }),
  z.object({ action: z.literal('merge'), keep: serial }),
  z.object({ action: z.literal('delete') }),
]);

export type Action = z.infer<typeof actionInput>;

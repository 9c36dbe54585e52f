import { z } from 'zod';
import { checkbox, optional, repeated, serial, singleLine } from '../../../base/input.js';
import { BOOK_LIMITS } from '../../fields/limits.js';
import { confirmation } from '../deletion/schema.js';
import { tagList } from '../form.js';
import { MOST_AT_ONCE } from './service.js';

const ACTIONS = ['tag', 'set', 'move', 'labels', 'fill', 'list', 'merge', 'delete'] as const;

/** Ticked boxes repeat the key; the page that asks for confirmation joins the ids by commas. */
const ids = z
  .preprocess((sent) => (typeof sent === 'string' ? sent.split(',') : sent), repeated(serial))
  .refine((list) => list.length <= MOST_AT_ONCE, {
    error: 'selection.tooMany',
    params: { max: MOST_AT_ONCE },
  });

export const choiceInput = z.object({
  action: z.enum(ACTIONS),
  ids,
  all: checkbox,
  /** The place that the list was filtered to. */
  placeId: optional(serial),
});

export const bulkEditInput = z.object({
  ids: ids.refine((list) => list.length > 0, { error: 'selection.none' }),
  /** The name of a field's input on the book form. */
  field: z.string().optional(),
  value: z.string().optional(),
  /** The digest of the preview that was confirmed. */
  plan: z.string().optional(),
});

export const actionInput = z.discriminatedUnion('action', [
  z
    .object({ action: z.literal('tag'), add: tagList, remove: tagList })
    .refine(({ add, remove }) => add.length + remove.length > 0, {
      error: 'selection.tag.none',
      path: ['add'],
    }),
  confirmation.extend({
    action: z.literal('move'),
    placeId: optional(serial),
    place: singleLine(BOOK_LIMITS.name).min(1),
  }),
  confirmation.extend({ action: z.literal('merge'), keep: serial }),
  confirmation.extend({ action: z.literal('delete') }),
]);

export type Choice = z.infer<typeof choiceInput>;
export type Action = z.infer<typeof actionInput>;

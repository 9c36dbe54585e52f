import { z } from 'zod';
import { optional, singleLine } from '../../base/input.js';
import { BOOK_LIMITS } from '../fields/limits.js';

const name = singleLine(BOOK_LIMITS.name);

export const renamedName = z.object({
  kind: z.enum(['author', 'tag', 'series']),
  from: name.min(1),
});

export const renamingInput = renamedName.extend({
  to: name.min(1),
  filedAs: optional(name),
  mergeInto: optional(name),
});

import { z } from 'zod';
import { optional, serial } from '../../../base/input.js';

const splitIds = (sent: unknown): unknown =>
  typeof sent === 'string' && sent ? sent.split(',') : [];

/** With neither books nor an import, the whole catalogue. */
export const gapScopeInput = z.object({
  books: z.preprocess(splitIds, z.array(serial).max(1000)),
  importId: optional(serial),
});

export type GapScope = z.infer<typeof gapScopeInput>;

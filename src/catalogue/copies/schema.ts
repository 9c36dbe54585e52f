import { z } from 'zod';
import { optional, singleLine } from '../../base/input.js';
import { SHELF_STATES } from './copy.js';

export const copyInput = z.object({
  barcode: optional(singleLine(64)),
  place: optional(singleLine(300)),
});

export const copyChanges = copyInput.extend({ state: optional(z.enum(SHELF_STATES)) });

import { z } from 'zod';
import { line, optional } from '../../base/input.js';
import { SHELF_STATES } from './copy.js';

export const copyInput = z.object({
  barcode: optional(line(64)),
  place: optional(line(300)),
});

export const copyChanges = copyInput.extend({ state: optional(z.enum(SHELF_STATES)) });

import { z } from 'zod';
import { optional, serial } from '../../../base/input.js';

/** The pages' own forms send the digest of the plan that they showed. */
export const confirmation = z.object({ plan: optional(z.string()) });

export const bookConfirmation = confirmation.extend({ version: serial });

import { z } from 'zod';
import { singleLine } from '../../../base/input.js';

export const confirmationInput = z.object({ currentPassword: z.string().min(1) });

export const subjectInput = z.object({
  subject: singleLine(255)
    .min(1)
    .regex(/^[ -~]*$/, 'oidc.ties.wrongSubject'),
});

import { z } from 'zod';
import { userInput } from '../users/schema.js';

export const ownInput = userInput
  .pick({ fullName: true, email: true })
  .extend({ password: z.string().default('') });
export type OwnDetails = z.infer<typeof ownInput>;

export const registrationInput = userInput
  .pick({ screenName: true, fullName: true, email: true })
  .extend({ password: z.string().min(1) });
export type Registration = z.infer<typeof registrationInput>;

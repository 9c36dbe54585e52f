import { z } from 'zod';
import { optional } from '../../base/input.js';
import { email, screenName } from '../../people/users/rules.js';
import { libraryName } from '../preferences/schema.js';

export const setupInput = z.object({
  libraryName,
  screenName,
  email: optional(email),
  password: z.string(),
});

export type SetupDetails = z.infer<typeof setupInput>;

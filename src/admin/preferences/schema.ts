import { z } from 'zod';
import { checkbox, optional, singleLine } from '../../base/input.js';
import { LANGUAGES } from '../../base/languages.js';
import { ALPHABETS } from '../../base/text/alphabets.js';
import { REGISTRATIONS } from '../../platform/preferences/service.js';

export const libraryName = singleLine(100).min(1);

export const preferencesInput = z.object({
  name: libraryName,
  isOpenToVisitors: checkbox,
  // OAI-PMH's schema wants a dot in the domain, which a user's address may lack.
  publicEmail: optional(singleLine(254).pipe(z.email({ error: 'users.email.invalid' }))).optional(),
  language: z.enum(LANGUAGES).default('en'),
  alphabet: z.enum(ALPHABETS).optional(),
  registration: z.enum(REGISTRATIONS).default('off'),
});

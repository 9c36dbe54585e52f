import { z } from 'zod';
import { serial } from '../../base/input.js';

// Nonsense in a URL gives the first page, not an error.
const cursor = z.coerce.number().int().positive().optional().catch(undefined);

export const windowInput = z.object({ olderThan: cursor, newerThan: cursor });

export const restoreInput = z.object({ version: serial, entry: serial });

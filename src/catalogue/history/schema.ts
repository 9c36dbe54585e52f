import { z } from 'zod';
import { serial } from '../../base/input.js';

export { windowInput } from '../../base/keyset-page.js';

export const restoreInput = z.object({ version: serial, entry: serial });

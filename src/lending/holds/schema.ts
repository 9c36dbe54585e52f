import { z } from 'zod';
import { serial } from '../../base/input.js';
import { borrowerName } from '../schema.js';

export const holdInput = z.object({ bookId: serial, screenName: borrowerName });

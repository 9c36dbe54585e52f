import { z } from 'zod';
import { singleLine } from '../../base/input.js';
import { bookFields } from '../fields/book-fields.js';

/** It must fit a badge. */
const LONGEST_NAME = 30;

export const kindInput = z.object({ name: singleLine(LONGEST_NAME).min(1) });

export const kindRemoval = z.object({ to: bookFields.rules.kind });

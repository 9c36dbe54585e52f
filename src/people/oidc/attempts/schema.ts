import { z } from 'zod';
import { singleLine } from '../../../base/input.js';
import { NAME_LENGTH } from '../../users/rules.js';

export const accountInput = z.object({ screenName: singleLine(NAME_LENGTH).min(1) });

import { z } from 'zod';
import { optional, serial, singleLine, wholeNumber } from '../../base/input.js';

export const placeInput = z.object({
  name: singleLine(300).min(1),
  loanDays: optional(wholeNumber(1, 3650)),
});

export const placeChanges = placeInput.extend({ version: serial });

export const placeRemoval = z.object({ moveTo: optional(serial) });

import { z } from 'zod';
import { checkbox, serial, singleLine } from '../../base/input.js';
import { withoutRepeats } from '../fields/lists.js';
import { OWN_LIMITS, OWN_TYPES, type OwnFieldDetails } from './field.js';

const choices = z.preprocess(
  (sent) => (typeof sent === 'string' ? sent.split(/[\r\n]+/) : (sent ?? [])),
  z
    .array(singleLine(OWN_LIMITS.value))
    .overwrite(withoutRepeats)
    .refine((list) => list.length <= OWN_LIMITS.choices, {
      error: 'input.tooMany',
      params: { max: OWN_LIMITS.choices },
    }),
);

const details = z.object({
  name: singleLine(OWN_LIMITS.name).min(1),
  type: z.enum(OWN_TYPES),
  choices,
  isPublic: checkbox,
  isOnSpine: checkbox,
});

const hasChoices = (field: OwnFieldDetails) => field.type !== 'choice' || field.choices.length > 0;
const NO_CHOICES = { error: 'ownFields.noChoices', path: ['choices'] };

export const ownFieldInput = details
  .refine(hasChoices, NO_CHOICES)
  .refine((field) => field.type === 'choice' || field.choices.length === 0, {
    error: 'ownFields.choicesUnused',
    path: ['type'],
  });

export const ownFieldChanges = details
  .extend({ version: serial, confirmed: z.string().optional() })
  .refine(hasChoices, NO_CHOICES)
  .overwrite((field) => (field.type === 'choice' ? field : { ...field, choices: [] }));

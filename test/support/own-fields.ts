// Shared with the browser tests, which run the built site: only types may come from src/.
import type { OwnField, OwnFieldDetails } from '../../src/catalogue/own-fields/field.js';
import type { OwnFields } from '../../src/catalogue/own-fields/service.js';

const OPERATOR = { id: null, screenName: null, role: 'admin' } as const;

export const addField = (
  ownFields: OwnFields,
  name: string,
  more: Partial<OwnFieldDetails> = {},
): Promise<OwnField> =>
  ownFields.add(OPERATOR, {
    name,
    type: 'text',
    choices: [],
    isPublic: false,
    isOnSpine: false,
    ...more,
  });

/** In a new library their ids are 1, 2 and 3. Only the first is public. */
export async function addThreeFields(ownFields: OwnFields) {
  const choices = ['Red', 'Lime', 'Gold'];
  return {
    level: await addField(ownFields, 'Reading level', {
      type: 'choice',
      choices,
      isPublic: true,
      isOnSpine: true,
    }),
    donor: await addField(ownFields, 'Donor'),
    points: await addField(ownFields, 'Points', { type: 'number' }),
  };
}

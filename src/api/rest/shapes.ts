// What the API answers with. An `id` names a component of the OpenAPI document.
import { z } from 'zod';
import { COPY_STATES } from '../../catalogue/copies/copy.js';
import { bookFields } from '../../catalogue/fields/book-fields.js';
import { CHARGE_STATES, REASONS } from '../../lending/charges/charge.js';
import { userFields } from '../../people/users/user-fields.js';
import { STATUSES } from '../../people/users/user.js';

const text = z.string().nullable();
const whole = z.int().nullable();
const instant = z.iso.datetime();
const day = z.iso.date();

export const copyShape = z
  .object({
    id: z.int(),
    bookId: z.int(),
    barcode: z.string(),
    place: z.string(),
    state: z.enum(COPY_STATES),
    callNumber: text,
    price: whole.optional().describe('In the currency’s smallest unit. Only staff get it'),
  })
  .meta({ id: 'Copy' });

const { ownValues, ...bookDetails } = bookFields.shapes;

export const bookShape = z
  .object({
    id: z.int(),
    version: z.int(),
    ...bookDetails,
    fields: z.record(z.string(), z.union([z.string(), z.number()])),
    url: z.string(),
    coverUrl: text,
    addedAt: instant,
    copies: z.array(copyShape),
  })
  .meta({ id: 'Book' });

const { screenName, role, ...details } = userFields.shapes;

export const userShape = z
  .object({
    id: z.int(),
    version: z.int(),
    screenName,
    role,
    status: z.enum(STATUSES),
    ...details,
  })
  .meta({ id: 'User' });

export const loanShape = z
  .object({
    id: z.int(),
    bookId: whole,
    title: text,
    copyId: whole,
    barcode: text,
    userId: whole,
    lentDay: day,
    dueDay: day.nullable(),
    renewals: z.int(),
    endedDay: day.nullable(),
    outcome: z.enum(['returned', 'lost']).nullable(),
  })
  .meta({ id: 'Loan' });

export const holdShape = z
  .object({
    id: z.int(),
    bookId: z.int(),
    title: z.string(),
    userId: whole,
    state: z.enum(['open', 'collected', 'cancelled', 'expired']),
    copyId: whole.describe('The copy that is set aside. Null while the hold waits'),
    barcode: text,
    pickupDay: day.nullable().describe('The last day to collect it'),
    position: z.int().optional().describe('In the queue, for a waiting hold among someone’s own'),
  })
  .meta({ id: 'Hold' });

export const placeShape = z
  .object({
    id: z.int(),
    version: z.int(),
    name: z.string(),
    loanDays: whole.describe('Null for no due date'),
  })
  .meta({ id: 'Place' });

export const listShape = z
  .object({
    id: z.int(),
    version: z.int(),
    name: z.string(),
    note: text,
    isShown: z.boolean(),
    url: z.string(),
  })
  .meta({ id: 'ReadingList' });

export const addedShape = z.object({
  added: z.int(),
  already: z.int().describe('How many were on the list already'),
  gone: z.int().describe('How many are not in the catalogue'),
});

const money = (what: string) => z.int().describe(`${what}, in the currency’s smallest unit`);

export const chargeShape = z
  .object({
    id: z.int(),
    userId: whole,
    reason: z.enum(REASONS),
    amount: money('What was asked'),
    balance: money('What is still owed or, below 0, to be refunded'),
    state: z.enum(CHARGE_STATES),
    day: z.string().meta({ format: 'date' }),
    loanId: whole,
    title: text,
    barcode: text,
    note: text,
  })
  .meta({ id: 'Charge' });

export const chargeListShape = z.object({
  items: z.array(chargeShape),
  balance: money('The sum of the items’ balances'),
  currency: text,
});

export const problemShape = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    detail: z.string(),
    code: z.string(),
    errors: z.array(z.object({ pointer: z.string(), detail: z.string() })).optional(),
    mergedInto: z.int().optional(),
    warnings: z.array(z.string()).optional(),
  })
  .meta({ id: 'Problem' });

export interface List<Item> {
  items: Item[];
  total: number;
  totalIsExact: boolean;
  /** The address of the next page. */
  next: string | null;
}

const LIST = { total: z.int(), totalIsExact: z.boolean(), next: text };

function listOf<Item>(item: z.ZodType<Item>, id: string): z.ZodType<List<Item>> {
  return z.object({ items: z.array(item), ...LIST }).meta({ id });
}

const nearShape = z.object({
  exact: z.int().describe('How many of the items, the first ones, match exactly'),
  meaning: z
    .object({
      text: z.string(),
      leftOut: z.array(z.string()),
      year: z.int().nullable(),
      seriesNumber: z.int().nullable(),
    })
    .nullable()
    .describe('What `q` was taken to mean; null for a barcode'),
});

export const bookListShape = z
  .object({ items: z.array(bookShape), ...LIST, near: nearShape.optional() })
  .meta({ id: 'BookList' });
export const copyListShape = listOf(copyShape, 'CopyList');
export const userListShape = listOf(userShape, 'UserList');
export const loanListShape = listOf(loanShape, 'LoanList');
export const holdListShape = listOf(holdShape, 'HoldList');
export const placeListShape = listOf(placeShape, 'PlaceList');
export const listListShape = listOf(listShape, 'ReadingListList');

import type { Database } from '../../platform/db/database.js';

/** Their rows that no service lists whole. Hashes and secrets are never selected. */
// eslint-disable-next-line @typescript-eslint/explicit-module-boundary-types -- a query's type is inferred
export async function readRecords(db: Database, userId: number) {
  const has = async (table: 'second_factors' | 'calendar_feeds' | 'reset_links') =>
    (await db.query.selectFrom(table).select('user_id').where('user_id', '=', userId).execute())
      .length > 0;

  const loans = db.query
    .selectFrom('loans')
    .leftJoin('books', 'books.id', 'loans.book_id')
    .leftJoin('copies', 'copies.id', 'copy_id')
    .select(['loans.id', 'title', 'barcode', 'borrower_group as group', 'lent_day as lentDay'])
    .select(['due_day as dueDay', 'renewals', 'ended_day as endedDay', 'outcome']);
  const overrides = db.query
    .selectFrom('loan_overrides')
    .innerJoin('loans', 'loans.id', 'loan_id')
    .select(['loan_id as loanId', 'warning', 'at']);
  const holds = db.query
    .selectFrom('holds')
    .innerJoin('books', 'books.id', 'book_id')
    .select([
      'title',
      'state',
      'placed_at as placedAt',
      'pickup_day as pickupDay',
      'ended_day as endedDay',
    ]);
  const parked = db.query
    .selectFrom('parked_holds')
    .select(['title', 'parked_day as bookDeletedDay']);
  const listed = db.query
    .selectFrom('lists')
    .innerJoin('list_books', 'list_id', 'lists.id')
    .innerJoin('books', 'books.id', 'book_id')
    .select(['title', 'isbn']);
  const wishes = db.query
    .selectFrom('wishes')
    .select(['title', 'isbn', 'note', 'asked_at as askedAt', 'state', 'answer']);
  const sessions = db.query
    .selectFrom('sessions')
    .select(['user_agent as browser', 'started_at as startedAt', 'seen_at as seenAt']);
  const browsers = db.query.selectFrom('known_browsers').select('expires_at as expiresAt');
  const tokens = db.query.selectFrom('api_tokens').select(['name', 'added_at as addedAt']);
  const emailSource = db.query.selectFrom('users').select('email_source').where('id', '=', userId);
  const tie = db.query
    .selectFrom('oidc_ties')
    .select(['issuer', 'subject', 'label', 'made_by as madeBy', 'added_at as addedAt']);
  const relatives = (side: 'parent_id' | 'child_id') =>
    db.query
      .selectFrom('family_ties')
      .innerJoin('users', 'users.id', side)
      .select(({ fn }) => fn.coalesce('full_name', 'screen_name').as('name'))
      .where(side === 'parent_id' ? 'child_id' : 'parent_id', '=', userId);

  return {
    hasTwoStep: await has('second_factors'),
    hasCalendarLink: await has('calendar_feeds'),
    hasPasswordLink: await has('reset_links'),
    emailSource: (await emailSource.executeTakeFirst())?.email_source,
    outsideIdentity: await tie.where('user_id', '=', userId).executeTakeFirst(),
    loans: await loans.where('user_id', '=', userId).orderBy('loans.id').execute(),
    overrides: await overrides.where('user_id', '=', userId).orderBy('loan_overrides.id').execute(),
    holds: await holds.where('user_id', '=', userId).orderBy('holds.id').execute(),
    holdsOnDeletedBooks: await parked.where('user_id', '=', userId).orderBy('id').execute(),
    readingList: await listed.where('user_id', '=', userId).orderBy('position').execute(),
    wishes: await wishes.where('user_id', '=', userId).orderBy('id').execute(),
    parents: await relatives('parent_id').execute(),
    children: await relatives('child_id').execute(),
    sessions: await sessions.where('user_id', '=', userId).orderBy('id').execute(),
    knownBrowsers: await browsers.where('user_id', '=', userId).execute(),
    apiTokens: await tokens.where('user_id', '=', userId).orderBy('id').execute(),
  };
}

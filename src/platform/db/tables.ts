// Today's tables. A migration changes the database, and the same commit changes this file:
// tables.test.ts fails while they disagree.
// Columns hold only integers, text and null, so a row means the same on every engine.
import type { Generated } from 'kysely';

type Former = Omit<
  Tables['books'],
  'id' | 'author_key' | 'publisher_key' | 'year_key' | 'call_key' | 'changed_at' | 'changed_by'
>;

export interface Tables {
  // Platform

  /** The names of those that have been applied. */
  migrations: { name: string };

  /** What the admin chooses on the settings page, as JSON. */
  preferences: { name: string; value: string };

  /** Numbers that are kept because counting would grow with the library. */
  counters: { name: string; value: number };

  /** The queue of background work, with what has finished in the last 30 days. */
  jobs: {
    id: Generated<number>;
    name: string;
    state: 'queued' | 'running' | 'done' | 'failed';
    /** JSON, as are `progress` and `result`. Dropped at the end: it may hold a secret link. */
    payload: string | null;
    progress: string | null;
    result: string | null;
    error: string | null;
    attempts: number;
    /** When it may be started; while it runs, the end of its lease; null when it is over. */
    due_at: number | null;
    /** Names the attempt that holds the lease. */
    holder: string | null;
    finished_at: number | null;
  };

  /** When each recurring job is next due. The rule is JSON. */
  schedules: { name: string; rule: string; due_at: number };

  /** Mail that has not left. A row is deleted once it has, or has nothing more to say. */
  outbox: {
    id: Generated<number>;
    kind: string;
    /** JSON: what the letter is written from as it leaves. It holds no secret. */
    payload: string;
    queued_at: number;
    /** From then on, it is too late to send. */
    expires_at: number;
    /** When it is next tried. Null once it is given up. */
    due_at: number | null;
    /** The end of the lease of the process that is sending it. */
    held_until: number;
    attempts: number;
    /** Of the last failure, as are the next three. */
    address: string | null;
    fault: string | null;
    reply: string | null;
    failed_at: number | null;
    /** 1 once staff have dealt with the failure. */
    is_dismissed: number;
  };

  /** One row for each sign-in or change, for the charts. It does not say whose. */
  activities: {
    id: Generated<number>;
    at: number;
    kind: 'sign_in' | 'book' | 'user' | 'loan';
  };

  /** The answers to recent forms and API calls, for one that is sent again. */
  replays: {
    key_hash: string;
    /** Encrypted with a key that only the sender has. Null until it is given, and once it expires. */
    answer: string | null;
    expires_at: number;
    /** Until then, the same request is not carried out again. */
    forget_at: number;
  };

  /** A delete, merge or bulk action of the last 30 days. */
  undo_changes: {
    id: Generated<number>;
    made_at: number;
    /** A screen name, as is `undone_by`. */
    made_by: string | null;
    /** A message, as JSON. */
    summary: string;
    undone_at: number | null;
    undone_by: string | null;
    /** Messages, as JSON: what the undo could not put back as it was. */
    remarks: string | null;
  };

  /** What undoing a change needs, as JSON. Deleted once it is undone. */
  undo_steps: { id: Generated<number>; change_id: number; name: string; data: string };

  // People

  users: {
    id: Generated<number>;
    version: number;
    screen_name: string;
    screen_name_key: string;
    role: 'admin' | 'librarian' | 'member';
    status: 'active' | 'pending' | 'disabled';
    full_name: string | null;
    full_name_key: string;
    email: string | null;
    email_key: string;
    /** The email's key while UNIQUE_EMAILS is on, so that the database settles a race. */
    unique_email_key: string | null;
    /** Who entered the email. Null for one that is older than this column. */
    email_source: 'staff' | 'self' | 'provider' | 'withdrawn' | null;
    card_number: string | null;
    group_name: string | null;
    group_key: string;
    borrower_type: string | null;
    phone: string | null;
    /** For staff only. */
    note: string | null;
    /** The last day of their membership. */
    member_until: string | null;
    password_hash: string | null;
    /** For stations. */
    pin_hash: string | null;
    language: string | null;
    added_at: number;
    /** 0 for never, so that every engine sorts it alike. */
    signed_in_at: number;
  };

  sessions: {
    id: Generated<number>;
    token_hash: string;
    user_id: number;
    remembered: number;
    user_agent: string;
    started_at: number;
    seen_at: number;
    expires_at: number;
  };

  /** Rate limits: the attempts counted under each key, until they expire. */
  throttles: { key_hash: string; attempts: number; expires_at: number };

  /** A browser in which a user has signed in before. */
  known_browsers: { token_hash: string; user_id: number; expires_at: number };

  /** A sign-in that waits for its second step. */
  challenges: { token_hash: string; user_id: number; remembered: number; expires_at: number };

  /** Of sign-ins handed over by another site, so that none can be replayed. */
  handoff_nonces: { nonce: string; expires_at: number };

  /** The outside identity with which someone signs in by OpenID Connect. */
  oidc_ties: {
    user_id: number;
    /** A hash of the issuer and the subject, which together are too long for an index. */
    identity_key: string;
    issuer: string;
    subject: string;
    /** Its email or name when it was tied, to show. */
    label: string | null;
    made_by: 'owner' | 'admin' | 'email' | 'joining';
    added_at: number;
  };

  /** A browser that has been sent to the provider, and may come back once. */
  oidc_flows: {
    key_hash: string;
    /** Set if it went to tie an identity to this session's account. */
    session_id: number | null;
    redirect: string | null;
    expires_at: number;
  };

  /** Someone whom the provider knows and the library does not, for an admin to tie. */
  oidc_attempts: {
    id: Generated<number>;
    identity_key: string;
    issuer: string;
    subject: string;
    name: string | null;
    email: string | null;
    is_verified: number;
    reason: string;
    tried_at: number;
  };

  /** The TOTP secret of each user who has two-step sign-in. */
  second_factors: {
    user_id: number;
    /** In base 32, as the user's app has it. */
    secret: string;
    /** The last half minute whose code was accepted, so that no code works twice. */
    used_step: number;
  };

  /** One-time codes that stand in for a lost second factor. */
  recovery_codes: { user_id: number; code_hash: string };

  /** Open links for setting a new password. */
  reset_links: {
    token_hash: string;
    user_id: number;
    /** Of the role and the email that the account had when the link was made. */
    account_hash: string;
    expires_at: number;
  };

  api_tokens: {
    id: Generated<number>;
    user_id: number;
    name: string;
    token_hash: string;
    added_at: number;
  };

  /** Someone who was deleted in the last 30 days, and can be brought back. */
  deleted_users: {
    id: Generated<number>;
    deleted_at: number;
    /** A screen name. */
    deleted_by: string | null;
    /** In the undo log, if the change was nothing but this delete. */
    change_id: number | null;
    /** JSON: their rows in `users`, `second_factors`, `recovery_codes` and `api_tokens`. */
    account: string;
  };

  // Catalogue

  books: {
    id: Generated<number>;
    version: number;
    title: string;
    subtitle: string | null;
    /** A JSON array, as is `tags`. */
    authors: string;
    /** Roles and filing forms, as JSON. Null if there are none. */
    credits: string | null;
    publisher: string | null;
    year: number | null;
    edition: string | null;
    isbn: string | null;
    /** An EAN, UPC or ISSN. */
    code: string | null;
    /** A built-in kind's key, or that of one in the preference `library.ownKinds`. */
    kind: string;
    language: string | null;
    pages: number | null;
    series: string | null;
    series_number: string | null;
    tags: string;
    description: string | null;
    call_number: string | null;
    cover: string | null;
    /** A JSON object. */
    extra: string;
    /** A JSON object of texts, by the ids in `own_fields`. Null if there are none. */
    own_values: string | null;
    filing_title: string | null;
    title_key: string;
    /** What `title_key` would be without a filing title or an alphabet, where that differs. */
    plain_title_key: string | null;
    author_key: string;
    publisher_key: string;
    year_key: number;
    /** Empty until it has been computed. */
    call_key: string;
    added_at: number;
    changed_at: number;
    changed_by: string | null;
  };

  /** Each name that a book's `extra` has had, and whether readers see it. */
  extra_fields: { name: string; is_public: number };

  /** The fields that the library has added. A deleted one stays, for the history. */
  own_fields: {
    id: Generated<number>;
    version: number;
    name: string;
    /** Null once it is deleted. */
    name_key: string | null;
    type: 'text' | 'number' | 'choice';
    /** A JSON array. */
    choices: string;
    is_public: number;
    is_on_spine: number;
  };

  /** Where copies are kept, such as a shelf or a room. */
  places: {
    id: Generated<number>;
    version: number;
    name: string;
    name_key: string;
    /** Null for "keep it as long as you like". */
    loan_days: number | null;
  };

  copies: {
    id: Generated<number>;
    book_id: number;
    place_id: number;
    barcode: string;
    /** Only where it differs from the book's. */
    call_number: string | null;
    state: 'available' | 'on_loan' | 'held' | 'lost' | 'withdrawn' | 'reference';
    /** In the currency's smallest unit, as all money is. Null for the usual price of its kind. */
    price: number | null;
    added_at: number;
    /** When it last became lost or withdrawn. Null if it came so, or 0.1.0 made it so. */
    removed_at: number | null;
  };

  /** Each change of a book, with its columns as they were before. After an insert, they are null. */
  book_history: { [Column in keyof Former]: Former[Column] | null } & {
    id: Generated<number>;
    /** No foreign key: the history outlives the book. */
    book_id: number;
    /** Triggers write the first three. Dustjacket writes `copy`, which holds none of the book. */
    action: 'insert' | 'update' | 'delete' | 'copy';
    /** A trigger uses the database's clock. */
    recorded_at: number;
    /** 1 if Dustjacket did not make the change. */
    by_sql: number;
    /** A screen name; null for the command line, and for SQL. */
    recorded_by: string | null;
    /** Of a deleted book: a JSON array of `{id, barcode, placeId, place, state, addedAt}`. */
    copies: string | null;
    /** JSON: what happened to a copy, or what did not come back with a book. */
    details: string | null;
  };

  /** The books that Dustjacket deleted, until they are brought back. */
  deleted_books: { book_id: number; version: number; merged_into: number | null };

  /** When Dustjacket last saved or deleted each book, for harvesters. It outlives the book. */
  book_datestamps: { book_id: number; stamped_at: number };

  /** A segment is a run of book ids with an index of its own. */
  search_segments: {
    segment: number;
    books: number;
    /** Above 0 while its books wait to be indexed anew. */
    outdated: number;
  };

  /** The books of a segment that have a term in a field, as a posting list. */
  search_terms: { segment: number; term: string; field: string; postings: string };

  /** The words under which a book was indexed. */
  search_entries: { book_id: number; entry: string };

  /** Each author, tag, series, language and year, with its number of books. */
  search_values: { kind: string; value_key: string; value: string; books: number };

  /** Each word that a title, name or tag has had, in whichever segment. */
  search_words: { term: string };

  /** The same as `search_terms` and `search_entries`, for the words of descriptions. */
  description_terms: { segment: number; term: string; postings: string };
  description_entries: { book_id: number; entry: string };

  // Lending

  loans: {
    id: Generated<number>;
    /** Each of these three is null once its row is deleted; the user also once made anonymous. */
    book_id: number | null;
    copy_id: number | null;
    user_id: number | null;
    /** Set only while the loan is open: they refuse a second loan of the copy, and deletes. */
    open_copy_id: number | null;
    open_user_id: number | null;
    lent_at: number;
    /** Days are in the library's zone. */
    lent_day: string;
    /** A screen name. */
    lent_by: string | null;
    due_day: string | null;
    renewals: number;
    ended_day: string | null;
    outcome: 'returned' | 'lost' | null;
    /** Set while the book or the copy is deleted, so that the loan can be joined to it again. */
    deleted_book_id: number | null;
    deleted_copy_id: number | null;
    /** The borrower's on that day, or empty for none. Null if 0.1.0 lent it, or it is erased. */
    borrower_group: string | null;
    /** 1 if the group had so few people that it is erased with the borrower. */
    is_small_group: number;
  };

  /** Each warning that a librarian overruled for a loan. */
  loan_overrides: {
    id: Generated<number>;
    loan_id: number;
    at: number;
    /** A screen name. */
    made_by: string | null;
    warning: string;
  };

  /** Reservations of a book. */
  holds: {
    /** Also the order of the queue. */
    id: Generated<number>;
    book_id: number;
    /** Null once the user is deleted, until the copy that was set aside is passed on. */
    user_id: number | null;
    state: 'open' | 'collected' | 'cancelled' | 'expired';
    placed_at: number;
    /** An open hold with a copy is ready for pickup; one without is waiting. */
    copy_id: number | null;
    ready_at: number | null;
    pickup_day: string | null;
    ended_day: string | null;
    /** Set if its owner is to be told of its end. `left`: it comes back if their account does. */
    end_reason: 'expired' | 'cancelled' | 'noCopyEnded' | 'left' | null;
    /** When the upkeep first found that the book has no copy to lend. */
    no_copy_since: string | null;
  };

  /** Which loans and holds were a deleted user's. The history rule applies to `ended_day`. */
  deleted_borrowings: {
    deletion_id: number;
    kind: 'loans' | 'holds';
    /** No foreign key: a hold goes and comes back with its book. */
    record_id: number;
    /** Null for a hold that ended only because they left. */
    ended_day: string | null;
  };

  deleted_calendar_feeds: { deletion_id: number; token_hash: string };

  /** The holds of deleted books, which come back with them. */
  parked_holds: {
    id: Generated<number>;
    hold_id: number;
    book_id: number;
    title: string;
    /** Null once made anonymous, and while the user is deleted. */
    user_id: number | null;
    /** What its owner is to be told. */
    news: 'expired' | 'cancelled' | 'noCopy' | 'withdrawn' | 'noCopyEnded' | null;
    parked_day: string;
    ended_day: string | null;
    /** The rest of its row, as JSON. */
    hold: string;
  };

  /** The secret in the address of a user's calendar of due dates. */
  calendar_feeds: {
    user_id: number;
    token_hash: string;
    /** Up to this id, a UID lacks the library's id, as in 0.1.0. -1 until an old link is next read. */
    last_plain_loan: number;
    last_plain_hold: number;
  };

  /** What the lending desk answered to its latest scans. */
  desk_answers: {
    id: Generated<number>;
    desk: string;
    at: number;
    /** JSON. */
    answer: string;
  };

  /** Each place's latest stock-take. */
  stock_takes: { place_id: number; started_at: number; finished_at: number | null };

  /** The scans of stock-takes that are under way. A barcode may be one that no copy has. */
  stock_scans: { id: Generated<number>; place_id: number; barcode: string };

  /** The copies that were lost already when a stock-take began, and so are not its findings. */
  stock_earlier_losses: { place_id: number; copy_id: number };

  /** What has been mailed. The primary key is what keeps two processes from both sending it. */
  sent_reminders: { occasion: string; sent_at: number };

  /** Copies that were deleted while lost or withdrawn, for the year's report. */
  removed_copies: {
    copy_id: number;
    state: 'lost' | 'withdrawn';
    added_at: number;
    removed_at: number;
  };

  /** Who may see and renew whose loans. While one of them is deleted, their deletion stands in. */
  family_ties: {
    id: Generated<number>;
    parent_id: number | null;
    child_id: number | null;
    parent_deletion_id: number | null;
    child_deletion_id: number | null;
  };

  /** What someone was asked to pay. Its money is in `ledger`. */
  charges: {
    id: Generated<number>;
    /** Null once made anonymous. While the user is deleted, `deletion_id` stands in. */
    user_id: number | null;
    deletion_id: number | null;
    /** No foreign keys: a charge outlives both, and the copy may be brought back. */
    loan_id: number | null;
    copy_id: number | null;
    reason: 'lost' | 'damaged' | 'fine' | 'membership' | 'other';
    /** As they were when it was made. */
    title: string | null;
    barcode: string | null;
    note: string | null;
    /** Set while its entries add up to nothing. */
    settled_day: string | null;
  };

  /** Rows are only ever added. */
  ledger: {
    id: Generated<number>;
    charge_id: number;
    kind: 'charge' | 'payment' | 'waiver' | 'refund' | 'cancellation';
    /** What it adds to the debt, so a payment is negative. The other sign takes an entry back. */
    amount: number;
    /** The first of the entries that were made together, which share a receipt. */
    follows_id: number | null;
    made_at: number;
    made_day: string;
    /** A screen name. Null for the command line, and for what a member's own return caused. */
    made_by: string | null;
  };

  /** Browsers at which members serve themselves. */
  stations: {
    id: Generated<number>;
    name: string;
    token_hash: string;
    needs_pin: number;
    shows_names: number;
    added_at: number;
    /** A screen name. */
    added_by: string | null;
    used_at: number | null;
    /** JSON: whose turn it is, and the last answer. It counts only for a short while. */
    screen: string | null;
  };

  // Exchange

  imports: {
    id: Generated<number>;
    state: 'draft' | 'queued' | 'running' | 'done' | 'failed' | 'undoing' | 'undone';
    file_name: string;
    /** The upload under `DATA_DIR`, for as long as it is needed. */
    upload: string | null;
    /** JSON, as is `summary`. */
    options: string;
    summary: string;
    started_by: string | null;
    started_at: number;
    changed_at: number;
  };

  /** What was chosen, as JSON, for the columns of a file with this first row. */
  import_mappings: { row_hash: string; choices: string };

  /** The refused rows and the warnings of an import. */
  import_problems: {
    id: Generated<number>;
    import_id: number;
    is_refusal: number;
    line: number;
    /** JSON, as is `cells`. */
    message: string;
    cells: string | null;
  };

  /** What undoing an import needs: a row of JSON for each of its transactions. */
  import_changes: { id: Generated<number>; import_id: number; changes: string };

  /** A file's open loans whose copy or borrower the library does not have yet. */
  waiting_loans: {
    id: Generated<number>;
    import_id: number;
    line: number;
    barcode: string;
    borrower: string;
    lent_day: string | null;
    due_day: string | null;
    lacks: 'copy' | 'borrower';
  };

  /** Versions of a book that no person made, and the earlier one that each counts as. */
  import_versions: { book_id: number; version: number; same_as: number };

  /** Which records each book came from, as hashes. */
  import_keys: { match_key: number; book_id: number; fingerprint: number };

  /** Barcodes scanned to add books, and how the look-up of each went. */
  scans: {
    id: Generated<number>;
    /** An ISBN's 13 digits, or else whatever was scanned. */
    code: string;
    place: string | null;
    state: 'waiting' | 'added' | 'known' | 'missed';
    /** Why it was missed: messages, as JSON. */
    reasons: string | null;
    book_id: number | null;
    scanned_at: number;
  };

  /** The books of the latest "Fill in covers and details", and how each went. */
  gap_lookups: {
    book_id: number;
    state: 'waiting' | 'filled' | 'unchanged' | 'missed';
    tries: number;
    /** When it may be looked up; while it is, the end of its lease. */
    due_at: number;
    /** Messages, as JSON. */
    reasons: string | null;
  };

  /** When each ISBN service may next be asked. */
  isbn_service_turns: { service: string; next_at: number; paused_until: number };

  // Discovery

  /** Reading lists: those that staff make, and each person's private one. */
  lists: {
    id: Generated<number>;
    version: number;
    visibility: 'shown' | 'draft' | 'private';
    name: string;
    note: string | null;
    /** Of a private list. While its owner is deleted, `deletion_id` stands in. */
    user_id: number | null;
    deletion_id: number | null;
  };

  list_books: {
    list_id: number;
    /** No foreign key: a deleted book keeps its place, unseen, in case it comes back. */
    book_id: number;
    position: number;
  };

  /** Books that people have asked the library to get. */
  wishes: {
    id: Generated<number>;
    version: number;
    /** While they are deleted, `deletion_id` stands in. */
    user_id: number | null;
    deletion_id: number | null;
    title: string;
    isbn: string | null;
    note: string | null;
    asked_at: number;
    state: 'open' | 'ordered' | 'declined' | 'here';
    answer: string | null;
    answered_at: number | null;
    /** No foreign key: the book may be merged, or deleted and brought back. */
    book_id: number | null;
  };
}

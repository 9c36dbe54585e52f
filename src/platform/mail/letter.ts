export interface Letter {
  /** One address. */
  to: string;
  subject: string;
  text: string;
}

export interface Draft<Payload = unknown> {
  to: string;
  /** Runs only as the letter leaves. Its text is never stored, so it may hold a secret link. */
  write(): Promise<Omit<Letter, 'to'>>;
  /** Takes the stored payload's place, if only a part of that is still to be said. */
  rest?: Payload;
}

export interface LetterKind<Payload> {
  /**
   * Whom it would go to now, or nothing if it is no longer called for. It runs in a transaction
   * before each attempt, and every hour for a letter that has failed.
   */
  draft(payload: Payload): Promise<Draft<Payload> | undefined>;
  /** For a letter that must not arrive late: it is given up this long after it was queued. */
  lifeMs?: number;
  /** Release 0.1.0 queued it as a job of the same name, and may have left some. */
  wasJob?: boolean;
}

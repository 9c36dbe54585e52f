export type MessageValues = Record<string, string | number>;

/** Words not yet in any language: a key of the message catalogue, and the values it names. */
export interface Message {
  key: string;
  values?: MessageValues;
}

/**
 * An expected error, which a person can act on. Services throw these; `web/errors` turns one into a field error
 * or a status, and the command line into a line of text and an exit code.
 */
export abstract class Refusal extends Error implements Message {
  constructor(
    readonly key: string,
    readonly values: MessageValues = {},
    /** The form field at fault, if there is one. */
    readonly field?: string,
  ) {
    super(key);
    this.name = new.target.name;
  }
}

/** The input is wrong. */
export class Invalid extends Refusal {}

/** The input is fine, but the state of the library forbids it. */
export class Conflict extends Refusal {}

/** The request itself cannot be read, so there is no form to give back. */
export class Malformed extends Refusal {}

/** The input is past a stated limit. */
export class TooLarge extends Refusal {}

export class TooManyAttempts extends Refusal {}

export class NotFound extends Refusal {
  constructor(key = 'errors.notFound', values?: MessageValues) {
    super(key, values);
  }
}

/** A program called with no token, or a wrong one. A person is sent to the sign-in page. */
export class NotSignedIn extends Refusal {}

export class Forbidden extends Refusal {
  constructor(key = 'errors.forbidden', values?: MessageValues) {
    super(key, values);
  }
}

/** Someone else saved the record after this edit began. */
export class StaleEdit extends Conflict {
  constructor() {
    super('errors.staleEdit');
  }
}

/** A service calls it with the record locked, before it writes. It may throw `StaleEdit`. */
export type EditCheck<Saved> = (saved: Saved) => void;

/** A wrong setting or call. Its message is for whoever runs the program. */
export class WrongSetting extends Error {
  override name = 'WrongSetting';
}

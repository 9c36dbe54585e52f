import type { Instant } from '../../base/clock.js';
import type { Message } from '../../base/errors.js';
import type { Form } from '../../web/forms.js';

/** people/sessions/new */
export interface SignInView {
  form: Form;
}

/** people/sessions/second-step */
export interface SecondStepView {
  form: Form;
}

/** people/sessions/hand-off */
export interface HandOffView {
  screenName: string;
  ticket: string;
  redirect: string | undefined;
}

/** people/sessions/list */
export interface SessionListView {
  sessions: {
    id: number;
    device: Message;
    startedAt: Instant;
    seenAt: Instant;
    isCurrent: boolean;
  }[];
}

/** people/sessions/two-step-on */
export interface TwoStepOnView {
  form: Form;
  codesLeft: number;
}

/** people/sessions/two-step-off */
export interface TwoStepOffView {
  form: Form;
  /** Switching it on takes one. */
  hasPassword: boolean;
  secret: string;
  /** The secret in groups of four, for typing. */
  key: string;
  /** The QR code, as a `data:` URL. */
  picture: string;
}

/** people/sessions/recovery-codes */
export interface RecoveryCodesView {
  codes: string[];
}

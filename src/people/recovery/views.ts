import type { Instant } from '../../base/clock.js';
import type { Form } from '../../web/forms.js';
import type { ApiToken } from '../tokens/service.js';
import type { Credentials } from './service.js';

/** people/recovery/change */
export interface ChangePasswordView {
  user: Credentials;
  form: Form;
}

/** people/recovery/forgotten */
export interface ForgottenPasswordView {
  canMail: boolean;
  form: Form;
}

/** people/recovery/reset */
export interface ResetPasswordView {
  user: Credentials;
  form: Form;
}

/** people/recovery/access */
export interface UserAccessView {
  user: Credentials;
  tokens: ApiToken[];
}

/** people/recovery/link */
export interface ResetLinkView {
  user: Credentials;
  link: string;
  /** Without BASE_URL, the link is only a path. */
  isWhole: boolean;
  expiresAt: Instant;
}

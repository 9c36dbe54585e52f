import type { Message } from '../../../base/errors.js';

/** people/oidc/failed */
export interface FailedView {
  reason: Message;
  /** What the provider or a check said, for an admin who is trying it out. */
  detail: string | undefined;
  /** The page that they were on their way to, with the sub-path. */
  redirect: string | undefined;
}

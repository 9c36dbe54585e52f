import type { EditForm } from '../../../web/edit-form.js';
import type { User } from '../../users/user.js';
import type { Preset } from '../provider/presets.js';
import type { SavedProvider } from './service.js';

/** people/oidc/settings */
export interface OidcSettingsView extends SavedProvider {
  form: EditForm;
  presets: readonly Preset[];
  preset: Preset;
  /** None while the library has no public address. */
  redirectUri: string | undefined;
  /** Google and Microsoft take a plain HTTP one only on loopback. */
  needsHttps: boolean;
  /** A message key. */
  secretHint: string;
  ties: { current: number; earlier: number };
  /** Whether the admin's own account is, so that trying it is a sign-in. */
  isTied: boolean;
  attemptCount: number;
  olderEmailCount: number;
}

/** people/oidc/emails */
export interface OlderEmailsView {
  members: User[];
  isAllTicked: boolean;
}

import type { Form } from '../../../web/forms.js';
import type { TiedAccount } from './service.js';

/** people/oidc/own and people/oidc/user */
export interface TieView extends TiedAccount {
  form: Form;
}

/** people/oidc/leaving */
export interface LeavingView {
  providerUrl: string;
}

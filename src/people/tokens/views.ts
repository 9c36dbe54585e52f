import type { Form } from '../../web/forms.js';
import type { Token } from './store.js';

/** people/tokens/list */
export interface TokenListView {
  form: Form;
  /** Of the token that was just made. */
  secret: string | undefined;
  tokens: Token[];
}

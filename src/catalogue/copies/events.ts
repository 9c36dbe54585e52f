import type { Actor } from '../../base/access.js';
import { createEvent, type Event } from '../../base/events.js';
import type { CopyChange } from './change.js';
import type { Copy } from './copy.js';

export interface CopyEvents {
  /** What staff did to copies. Loans and holds are not among it. */
  changed: Event<{ actor: Actor; changes: CopyChange[] }>;
  /** Before their rows go. Their books are locked, here and for `moving`. */
  deleting: Event<{ copies: Copy[] }>;
  restored: Event<{ copies: Copy[] }>;
  /** Before one copy goes to another book. A merge has its own event. */
  moving: Event<{ copy: Copy; toBookId: number }>;
}

export const createCopyEvents = (): CopyEvents => ({
  changed: createEvent(),
  deleting: createEvent(),
  restored: createEvent(),
  moving: createEvent(),
});

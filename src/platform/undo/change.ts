import type { Instant } from '../../base/clock.js';
import type { Message } from '../../base/errors.js';

/** Something that staff did in one go, and can undo in one. */
export interface Change {
  id: number;
  madeAt: Instant;
  madeBy: string | null;
  summary: Message;
  undoneAt: Instant | null;
  undoneBy: string | null;
  /** What the undo could not put back as it was. */
  remarks: Message[];
}

export interface SavedStep {
  name: string;
  data: unknown;
}

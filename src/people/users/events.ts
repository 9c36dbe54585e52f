import type { Actor } from '../../base/access.js';
import { createEvent, type Event } from '../../base/events.js';
import type { User } from './user.js';

interface Deletion {
  userId: number;
  /** Of the row in `deleted_users`, with which all that is kept of them is erased. */
  deletionId: number;
}

interface Renewed {
  actor: Actor;
  userId: number;
  until: string;
  /** A listener that charges for it says how much, so that staff are told. */
  noteFee: (amount: number) => void;
}

export interface UserEvents {
  /** A class list, or the like, has added people or changed their cards. */
  listed: Event<{ actor: Actor }>;
  /** These people are disabled, or are about to be disabled or deleted. */
  left: Event<{ userIds: number[] }>;
  /** Their account is active again. */
  returned: Event<{ userId: number }>;
  /** Their email is another, or is gone. */
  readdressed: Event<{ userId: number }>;
  /** Staff have pressed Renew on their membership, which now lasts until that day. */
  renewed: Event<Renewed>;
  /** After `left`, while their row is still there. */
  deleting: Event<Deletion>;
  /** Their row is back. If it is active, `returned` follows. */
  broughtBack: Event<Deletion>;
}

export function createUserEvents(): UserEvents {
  return {
    listed: createEvent(),
    left: createEvent(),
    returned: createEvent(),
    readdressed: createEvent(),
    renewed: createEvent(),
    deleting: createEvent(),
    broughtBack: createEvent(),
  };
}

export async function announceChange(events: UserEvents, before: User, after: User): Promise<void> {
  if (after.email !== before.email) await events.readdressed.emit({ userId: after.id });
  if (after.status === before.status) return;
  if (after.status === 'disabled') await events.left.emit({ userIds: [after.id] });
  if (after.status === 'active') await events.returned.emit({ userId: after.id });
}

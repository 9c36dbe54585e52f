import { requireRole, type Actor } from '../../base/access.js';
import type { EditCheck } from '../../base/errors.js';
import type { Choices, ReaderSettings } from '../choices.js';

export interface Welcome {
  get: Choices['get'];
  update(
    actor: Actor,
    changes: Partial<ReaderSettings>,
    check?: EditCheck<ReaderSettings>,
  ): Promise<void>;
}

export function createWelcome(choices: Choices): Welcome {
  return {
    get: choices.get,

    async update(actor, changes, check) {
      requireRole(actor, 'admin');
      await choices.set(changes, check);
    },
  };
}

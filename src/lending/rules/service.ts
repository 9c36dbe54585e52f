import { hasRole, requireRole, type Actor } from '../../base/access.js';
import { Forbidden, Invalid, type EditCheck } from '../../base/errors.js';
import type { Database } from '../../platform/db/database.js';
import { preferenceSection } from '../../platform/preferences/section.js';
import { USUAL_RULES, type LendingRules } from './rules.js';

export interface RuleService {
  get(): Promise<LendingRules>;
  /** Open loans keep their due days. */
  update(
    actor: Actor,
    changes: Partial<LendingRules>,
    check?: EditCheck<LendingRules>,
  ): Promise<void>;
  /** Refuses a member, unless members may lend and return by themselves. */
  requireDeskOrSelfService(actor: Actor): Promise<void>;
}

export function createRuleService(db: Database): RuleService {
  const stored = preferenceSection(db, 'lending', USUAL_RULES);

  return {
    get: stored.get,

    async requireDeskOrSelfService(actor) {
      if (hasRole(actor, 'librarian') || (await stored.get()).selfService) return;
      throw new Forbidden('lending.refused.noSelfService');
    },

    async update(actor, changes, check) {
      requireRole(actor, 'admin');
      if (new Set(changes.closedWeekdays).size >= 7) {
        throw new Invalid('lending.rules.neverOpen', {}, 'closedWeekdays');
      }
      await stored.set(changes, check);
    },
  };
}

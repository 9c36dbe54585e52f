import type { Actor } from '../../../base/access.js';
import type { Settings } from '../../../base/settings.js';
import type { Database } from '../../../platform/db/database.js';
import type { Users } from '../../users/service.js';
import type { Decisions } from './match.js';
import type { Person } from './person.js';
import { planImport, type Plan } from './plan.js';

export interface ClassLists {
  preview(actor: Actor, people: Person[], decisions?: Decisions): Promise<Plan>;
  /** Does what the preview shows, as one change. */
  import(actor: Actor, people: Person[], decisions?: Decisions): Promise<Plan>;
}

interface Needs {
  db: Database;
  users: Users;
  settings: Pick<Settings, 'UNIQUE_EMAILS'>;
}

export function createClassLists({ db, users, settings }: Needs): ClassLists {
  const preview: ClassLists['preview'] = async (actor, people, decisions) =>
    planImport(people, {
      everyone: await users.all(actor),
      ...decisions,
      uniqueEmails: settings.UNIQUE_EMAILS,
    });

  return {
    preview,

    import: (actor, people, decisions) =>
      db.transaction(async () => {
        await users.lockForBulkChange();
        const plan = await preview(actor, people, decisions);
        const added = plan.steps
          .filter(({ outcome }) => outcome === 'added')
          .map(({ person, screenName }) => ({ ...person, screenName }));
        const changed = plan.steps.flatMap(({ outcome, user, changes }) =>
          user && outcome === 'updated' ? [{ before: user, changes }] : [],
        );
        await users.saveMembers(actor, added, changed);
        return plan;
      }),
  };
}

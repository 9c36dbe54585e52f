import type { Actor } from '../../../base/access.js';
import type { Users } from '../../users/service.js';
import type { User } from '../../users/user.js';
import type { CurrentProvider } from '../provider/current.js';
import { isInDomains } from '../provider/identity.js';

/** Members' addresses in the named domains that would link, if it were known who entered them. */
export interface OlderEmails {
  list(actor: Actor): Promise<User[]>;
  /** Gives how many now count as entered by staff. */
  confirm(actor: Actor, ids: number[]): Promise<number>;
}

export function createOlderEmails(users: Users, current: CurrentProvider): OlderEmails {
  async function list(actor: Actor): Promise<User[]> {
    const { domains } = current.require();
    const unknown = await users.emailSources.unknown(actor);
    return unknown.filter(({ email }) => isInDomains(email, domains));
  }

  return {
    list,

    async confirm(actor, ids) {
      const listed = new Set((await list(actor)).map(({ id }) => id));
      const ticked = ids.filter((id) => listed.has(id));
      return users.emailSources.confirm(actor, ticked);
    },
  };
}

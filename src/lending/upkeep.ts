import { MINUTE } from '../base/clock.js';
import type { Jobs } from '../platform/jobs/job.js';
import { addDays, type Calendar } from './calendar.js';
import type { Desk } from './desk/service.js';
import type { Holds } from './holds/service.js';
import type { HoldStore } from './holds/store.js';
import type { LeaverStore } from './leavers/store.js';
import type { LoanStore } from './loans/store.js';
import type { RuleService } from './rules/service.js';

interface Needs {
  jobs: Jobs;
  calendar: Calendar;
  rules: RuleService;
  holds: Holds;
  desk: Desk;
  loanStore: LoanStore;
  holdStore: HoldStore;
  leaverStore: LeaverStore;
}

const ENDED_HOLDS_KEPT_DAYS = 30;

/** Ends holds that nobody collected, and takes the borrowers' names off old loans. */
export function scheduleUpkeep(needs: Needs): void {
  const { jobs, calendar, rules, holds, desk, loanStore, holdStore } = needs;

  jobs.schedule('lending.expire', { everyMs: 15 * MINUTE }, async () => {
    await holds.expire();
    await desk.forgetOldAnswers();
  });

  jobs.schedule('lending.anonymise', { dailyAt: '01:30' }, async () => {
    const today = calendar.today();
    await holdStore.deleteEnded(addDays(today, -ENDED_HOLDS_KEPT_DAYS));
    const { historyDays } = await rules.get();
    if (historyDays === null) return;
    await needs.leaverStore.makeAnonymous(addDays(today, -historyDays));
    await loanStore.makeAnonymous(addDays(today, -historyDays));
    await holdStore.makeAnonymous(addDays(today, -historyDays));
  });
}

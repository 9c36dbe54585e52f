// From what each part knows of itself to what a person is told.
import { DAY, MINUTE, SECOND, type Instant } from '../../base/clock.js';
import type { ClockState } from '../../platform/jobs/clock-watch.js';
import type { JobTrouble } from '../../platform/jobs/job.js';
import type { MailBacklog, MailTrouble } from '../../platform/mail/service.js';
import type { BackupStatus } from '../backup/service.js';
import type { Finding } from './finding.js';

/** A library that opens once a week, or shuts for a fortnight, has nothing to be told. */
const USUAL_BREAK = 15 * DAY;

export function ofDatabase(damage: string | undefined): Finding {
  if (damage === undefined) return { isFine: true, key: 'status.database.fine' };
  if (damage === '') return { isFine: false, key: 'status.database.met' };
  return { isFine: false, key: 'status.database.damaged', values: { tables: damage } };
}

export function ofBackup(status: BackupStatus): Finding {
  const { lastSuccessAt: when, wasReadBack, isOverdue, failure, folderFault } = status;
  const measures = {
    backup_last_success_timestamp_seconds: (when ?? 0) / SECOND,
    backup_read_back: Number(wasReadBack),
  };
  if (folderFault) return { measures, isFine: false, key: 'backup.badFolder', values: folderFault };
  if (when === undefined) {
    return { measures, isFine: !failure, key: failure ? 'status.backup.never' : 'backup.none' };
  }
  const known = { measures, times: { when } };
  if (failure) return { ...known, isFine: false, key: 'status.backup.failed' };
  if (isOverdue) return { ...known, isFine: false, key: 'status.backup.overdue' };
  const key = wasReadBack ? 'status.backup.fine' : 'status.backup.unread';
  return { ...known, isFine: true, key };
}

/** Undefined where there is no mail server. */
export function ofMail(trouble: (MailTrouble & MailBacklog) | undefined, now: Instant): Finding {
  const { waiting = 0, failed = 0, dismissed = 0, since = now, reply } = trouble ?? {};
  const measures = { mail_waiting: waiting, mail_failed: failed };
  if (waiting + failed === 0) {
    const known = { measures, isFine: true };
    if (dismissed > 0)
      return { ...known, key: 'mail.stillDismissed', values: { count: dismissed } };
    return { ...known, key: trouble ? 'status.mail.fine' : 'status.mail.off' };
  }
  const values = { waiting, failed, reply: reply ?? '' };
  const key = reply ? 'status.mail.refused' : 'status.mail.stuck';
  return { measures, isFine: false, key, values, times: { since } };
}

export function ofJobs({ late, since, failed }: JobTrouble): Finding {
  const measures = { jobs_late: late.length, jobs_failed: failed.length };
  if (since !== undefined) {
    return { measures, isFine: false, key: 'status.jobs.late', times: { since } };
  }
  if (failed.length === 0) return { measures, isFine: true, key: 'status.jobs.fine' };
  return {
    measures,
    isFine: false,
    key: 'status.jobs.failed',
    values: { names: failed.join(', ') },
  };
}

export function ofClock({ verdict, believedAt, waitMs }: ClockState, now: Instant): Finding {
  const jump = verdict === 'steady' ? 0 : now - believedAt;
  return {
    isFine: jump >= 0 && jump < USUAL_BREAK,
    key: `status.clock.${verdict}`,
    values: { minutes: Math.max(1, Math.ceil(waitMs / MINUTE)) },
    times: { now, before: believedAt },
    measures: { clock_jump_seconds: Math.round(jump / SECOND) },
    asksAboutClock: verdict !== 'steady',
  };
}

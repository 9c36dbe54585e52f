import { fixed, withId } from './builders.js';

export const adminPaths = {
  setup: fixed('/setup'),
  settings: fixed('/settings'),
  language: fixed('/language'),
  ownerPage: withId('/pages/:id'),
  backups: fixed('/backups'),
  backup: withId('/backups/:id'),
  status: fixed('/status'),
  confirmClock: fixed('/status/clock'),
  changes: fixed('/changes'),
  undoChange: withId('/changes/:id/undo'),
  activity: fixed('/activity'),
  activityCsv: fixed('/activity/per-hour.csv'),
  signInsCsv: fixed('/activity/sign-ins.csv'),
};

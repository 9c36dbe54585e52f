import { z } from 'zod';
import { checkbox, optional, singleLine, wholeNumber } from '../../base/input.js';

export const reminderRulesInput = z.object({
  sendsMail: checkbox,
  /** Null for no reminder before a book is overdue. */
  daysBefore: optional(wholeNumber(0, 30)),
  /** Null for only one reminder of an overdue book. */
  repeatDays: optional(wholeNumber(1, 365)),
});
export type ReminderRules = z.output<typeof reminderRulesInput>;

export const slipInput = z.object({
  group: optional(singleLine(300)),
  /** Only those who are in no group. */
  ungrouped: checkbox,
  /** Also those who are sent mail. */
  everyone: checkbox,
});
export type SlipChoice = z.output<typeof slipInput>;

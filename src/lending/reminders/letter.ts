import type { Wording } from '../../platform/messages/wording.js';
import { KINDS, digestsOf, type Reminder } from './reminder.js';

interface LetterContext extends Wording {
  /** The library's name. */
  library: string;
  /** Where members see their loans, if the site knows its own address. */
  url: string | undefined;
}

/** One message for a household. Its subject is the most pressing thing in it. */
export function writeLetter(
  reminders: Reminder[],
  { t, format, library, url }: LetterContext,
): { subject: string; text: string } {
  const kind = KINDS.find((one) => reminders.some((reminder) => reminder.kind === one));
  const count = reminders.filter((reminder) => reminder.kind === kind).length;
  const lineOf = ({ kind, title, barcode, day }: Reminder): string =>
    t(`reminders.mail.line.${kind}`, { title, barcode, day: day && format.day(day) });

  const paragraphs = digestsOf(reminders).flatMap(({ recipient, parts }) => [
    t('reminders.mail.for', { name: recipient.name }),
    ...parts.map((part) => {
      const request = t(part.request.key, part.request.values);
      return [request, ...part.reminders.map(lineOf)].join('\n');
    }),
  ]);
  if (url) paragraphs.push(t('reminders.mail.link', { url }));
  paragraphs.push(t('reminders.mail.signature', { library }));

  return {
    subject: t(`reminders.mail.subject.${kind}`, { library, count }),
    text: `${paragraphs.join('\n\n')}\n`,
  };
}

import { PLAIN_KIND } from '../../base/kinds.js';
import type { Wording } from '../../platform/messages/wording.js';
import type { Answer, Command, DeskMessage } from './answer.js';

export interface AnswerDisplay {
  tone: Answer['tone'];
  headline: string;
  subject: string | undefined;
  book: Answer['book'];
  barcode: string | undefined;
  lines: string[];
  offers: {
    label: string;
    detail: string | undefined;
    kind: string | undefined;
    command: Command;
  }[];
  newIsbn: string | undefined;
  undo: Command | undefined;
  isUndone: boolean;
}

/** An answer as the view shows it, in the reader's language. */
export function answerDisplay(
  answer: Answer & { id?: number; isUndone?: boolean },
  { t, format }: Wording,
): AnswerDisplay {
  const { id, tone, subject, barcode, newIsbn, undo, isUndone = false, lines = [] } = answer;
  const offers = isUndone ? [] : (answer.offers ?? []);
  const words = ({ key, values, day }: DeskMessage) =>
    t(key, day ? { ...values, day: format.day(day) } : values);

  return {
    tone,
    headline: words(answer.headline),
    subject,
    book: answer.book && { ...answer.book, kind: answer.book.kind ?? PLAIN_KIND },
    barcode,
    lines: lines.map(words),
    offers: offers.map(({ label, detail, kind, command }) => ({
      label: words(label),
      detail,
      kind,
      command,
    })),
    newIsbn,
    undo: id && undo && !isUndone ? { action: 'undo', id } : undefined,
    isUndone,
  };
}

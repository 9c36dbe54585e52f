import type { Format } from '../../platform/messages/format.js';
import type { Translator } from '../../platform/messages/translator.js';
import type { Answer, Command, DeskMessage } from './answer.js';

interface AnswerDisplay extends Pick<Answer, 'tone' | 'subject' | 'barcode' | 'newIsbn'> {
  headline: string;
  lines: string[];
  offers: { label: string; detail?: string; command: Command }[];
  undo: Command | undefined;
  isUndone: boolean;
}

/** An answer as the view shows it, in the reader's language. */
export function answerDisplay(
  answer: Answer & { id?: number; isUndone?: boolean },
  { t, format }: { t: Translator; format: Format },
): AnswerDisplay {
  const { id, undo, isUndone = false, lines = [], offers = [] } = answer;
  const words = ({ key, values, day }: DeskMessage) =>
    t(key, day ? { ...values, day: format.day(day) } : values);
  return {
    ...answer,
    headline: words(answer.headline),
    lines: lines.map(words),
    offers: isUndone ? [] : offers.map((offer) => ({ ...offer, label: words(offer.label) })),
    undo: id && undo && !isUndone ? { action: 'undo', id } : undefined,
    isUndone,
  };
}

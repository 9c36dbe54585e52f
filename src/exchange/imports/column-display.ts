// Where each column goes and why, in words: for the preview, the result and the command line.
import type { Translator } from '../../platform/messages/translator.js';
import { isOwnTarget, nameIn, type Target } from '../reading/fields.js';
import type { Summary } from './import.js';

export interface ColumnsDisplay {
  /** What to say before the list. */
  remarks: string[];
  columns: { name: string; target: Target; targetName: string; why: string }[];
}

/** A book's field goes by its label, unless that is unclear away from its form. */
export function nameOfTarget(target: Target, t: Translator): string {
  if (isOwnTarget(target)) return nameIn(target);
  const own = `exchange.targets.${target}`;
  return t(t.has(own) ? own : `books.fields.${target}`);
}

export function columnsDisplay(
  { program, columns = [] }: Pick<Summary, 'program' | 'columns'>,
  t: Translator,
): ColumnsDisplay {
  // A number with a good check digit is no guess.
  const guessed = columns.filter(({ reason, target }) => reason === 'content' && target !== 'isbn');
  const remarks = program ? [t('exchange.columns.program', { program })] : [];
  if (guessed.length > 0) {
    remarks.push(
      t('exchange.columns.guessed', { columns: guessed.map(({ name }) => name).join(', ') }),
    );
  }
  return {
    remarks,
    columns: columns.map(({ name, target, reason }) => ({
      name,
      target,
      targetName: nameOfTarget(target, t),
      why: t(`exchange.reasons.${reason}`),
    })),
  };
}

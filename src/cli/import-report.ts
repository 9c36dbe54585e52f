import type { Message } from '../base/errors.js';
import { columnsDisplay } from '../exchange/imports/column-display.js';
import type { Problem, Summary } from '../exchange/imports/import.js';
import { reportOn } from '../exchange/imports/review.js';
import type { BookFile } from '../exchange/reading/entry.js';
import { locateLine, rowName } from '../formats/row-number.js';
import type { Translator } from '../platform/messages/translator.js';

/** Of refusals, and of warnings. */
const MOST_SHOWN = 20;

export interface ImportReport {
  begin(file: BookFile): void;
  onBatch(this: void, summary: Summary, problems: Problem[]): void;
  end(summary: Summary, id: number | null): void;
}

/** The result goes to standard output, and all else to standard error. */
export function createImportReport(
  t: Translator,
  options: { json?: boolean; dryRun?: boolean },
): ImportReport {
  const say = ({ key, values }: Message) => t(key, values);
  const all: { line: number; message: string }[] = [];
  const seen = { refusals: 0, warnings: 0 };

  function showProgress(text: string): void {
    if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
  }

  function tell(text: string): void {
    showProgress('');
    // A file's text must not be able to steer the terminal.
    console.error(text.replace(/\p{Cc}/gu, ' '));
  }

  return {
    begin({ sheet }) {
      const hasTitle = sheet?.columns.some(({ target }) => target === 'title');
      if (!sheet || (hasTitle && options.json)) return;
      const { remarks, columns } = columnsDisplay(reportOn({ sheet }), t);
      for (const { name, target, why } of columns.slice(0, 100))
        tell(`${name} → ${target} (${why})`);
      remarks.forEach(tell);
      if (!hasTitle) tell(t('exchange.cli.howToMap'));
    },

    onBatch({ format, read, progress, worksheets }, problems) {
      for (const { line, message, cells } of problems) {
        if (options.json) all.push({ ...locateLine(line, worksheets), message: say(message) });
        else if (++seen[cells ? 'refusals' : 'warnings'] <= MOST_SHOWN) {
          tell(
            t('exchange.cli.problem', {
              format,
              line: rowName(line, worksheets),
              message: say(message),
            }),
          );
        }
      }
      showProgress(t('exchange.cli.progress', { read, progress }));
    },

    end(summary, id) {
      const { format, read, added, updated, skipped, failed, error } = summary;
      const counts = { read, added, updated, skipped, failed };
      const hidden =
        Math.max(0, seen.refusals - MOST_SHOWN) + Math.max(0, seen.warnings - MOST_SHOWN);
      if (hidden > 0) tell(t('exchange.cli.moreProblems', { count: hidden }));
      for (const note of summary.notes) tell(say(note));
      if (error) {
        tell(say(error));
        all.push({ line: Number(error.values?.line ?? 0), message: say(error) });
      }

      showProgress('');
      if (options.json) {
        const { program = null, columns = [], notes } = summary;
        const report = { program, columns, notes: notes.map(say) };
        return console.log(JSON.stringify({ format, ...counts, problems: all, ...report }));
      }
      if (error && read === 0) return;
      console.log(t('exchange.cli.result', { format: t(`exchange.formats.${format}`), ...counts }));
      if (id === null) tell(t('exchange.cli.dryRun'));
      else if (added + updated > 0) tell(t('exchange.cli.howToUndo', { id }));
    },
  };
}

import type { Form } from '../../web/forms.js';
import type { Pager } from '../../web/paging.js';
import type { ColumnsDisplay } from './column-display.js';
import type { PreviewDisplay, ResultDisplay } from './display.js';
import type { Import, Problem } from './import.js';
import type { Preview } from './uploads.js';
import type { Waiting } from './waiting.js';

/** `exchange/imports/upload` */
export interface UploadView {
  /** The one of the two that was sent. */
  form: Form;
  fileForm: Form;
  pasteForm: Form;
  isPasted: boolean;
  latest: Import[];
}

/** `exchange/imports/preview` */
export interface PreviewView extends PreviewDisplay {
  found: Import;
  preview: Preview;
  form: Form;
}

/** `exchange/imports/progress` */
export interface ProgressView {
  found: Import;
  progressText: string;
}

/** `exchange/imports/result` */
export interface ResultView extends ResultDisplay {
  found: Import;
  waiting: Waiting & { days: number };
  report: ColumnsDisplay;
  problemCount: number;
  problems: Problem[];
  pager: Pager;
}

/** `exchange/imports/undo` */
export interface UndoView {
  found: Import;
}

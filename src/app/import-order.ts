import type { Settings } from '../base/settings.js';
import type { Task } from '../exchange/imports/uploads.js';
import { runInThread } from '../platform/jobs/thread.js';

/** What the import's worker thread is sent. */
export interface ImportOrder {
  task: Task;
  /** A URL cannot be sent to a thread. */
  settings: Omit<Settings, 'BASE_URL'> & { BASE_URL?: string };
}

const THREAD = new URL('import-thread.js', import.meta.url);

export function importInThread(settings: Settings, task: Task, signal: AbortSignal): Promise<void> {
  const order = { task, settings: { ...settings, BASE_URL: settings.BASE_URL?.href } };
  return runInThread<ImportOrder, void>(THREAD, 'work', order, { signal });
}

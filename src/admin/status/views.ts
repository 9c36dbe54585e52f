import type { Topic } from './finding.js';

/** admin/status/show */
export interface StatusView {
  troubles: number;
  /** Those that need attention come first. */
  findings: { topic: Topic; isFine: boolean; text: string; asksAboutClock: boolean }[];
}

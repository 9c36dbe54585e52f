import type { Source } from './cache.js';
import type { Engine } from './engines.js';
import type { Site } from './site.js';

/** What was asked for on the command line. */
export interface Plan {
  /** For pages, for search and background work, and for growth. */
  sources: Record<'small' | 'medium' | 'large', Source>;
  engines: Engine[];
  rounds: number;
  /** The release to compare with, as git names it. */
  against: string;
  cache: string;
  soakMinutes: number;
  site(source: Source, engine?: Engine): Promise<Site>;
  stopSites(): Promise<void>;
}

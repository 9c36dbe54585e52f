import type { Form } from '../../web/forms.js';
import type { ShelfFinding } from './finding.js';
import type { BriefProgress, Progress } from './service.js';
import type { PlaceToCount } from './store.js';

/** `lending/stocktake/places` */
export interface StockTakePlacesView {
  places: PlaceToCount[];
}

/** `lending/stocktake/show` */
export interface StockTakeView {
  form: Form;
  take: Progress | BriefProgress;
  /** The query that the findings' buttons keep. */
  asked: { findings?: 'all' };
  /** What the scan just before found. */
  last: ShelfFinding | undefined;
  /** The code that it was read as on another keyboard layout, or that it looks like on one. */
  retyped: string;
  garbled: string | undefined;
  /** The most findings of each kind that are listed. */
  limit: number;
}

/** `lending/stocktake/finish` */
export interface FinishStockTakeView {
  take: Progress;
}

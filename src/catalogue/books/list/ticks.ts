// A librarian's ticks travel from page to page in the list's address.
import { z } from 'zod';
import { checkbox } from '../../../base/input.js';
import { withQuery, type Query } from '../../../base/site.js';

/** Either some books, or all that were found less some. */
export interface Ticks {
  all: boolean;
  ticked: number[];
  unticked: number[];
}

/** Repeated, or joined by commas. What is no id is left out. */
const ids = z
  .unknown()
  .optional()
  .transform((sent) =>
    [sent]
      .flat()
      .join()
      .split(',')
      .filter((id) => /^[1-9]\d*$/.test(id))
      .map(Number),
  );

const inAddress = z.object({ all: checkbox, ticked: ids, unticked: ids });
const inForm = z.object({ all: checkbox, ids, unticked: ids, shown: ids, wereTicked: checkbox });

const queryOf = ({ all, ticked, unticked }: Ticks): Query =>
  all
    ? { all: true, unticked: unticked.join() || undefined }
    : { ticked: ticked.join() || undefined };

/** What the list's form sent. */
export function ticksSent(query: unknown): Ticks {
  const { all, ids: ticked, unticked, shown, wereTicked } = inForm.parse(query);
  if (!all) return { all, ticked, unticked: [] };
  // Without script, "Use all" ticks no box: then a page with no ticks leaves nothing out.
  const empty = shown.filter((id) => !ticked.includes(id));
  const isMeant = wereTicked || empty.length < shown.length;
  return { all, ticked: [], unticked: isMeant ? [...unticked, ...empty] : unticked };
}

/** What the table and its bar show of them. */
export interface PageTicks {
  all: boolean;
  shown: number[];
  checked: number[];
  /** Those of the other pages. */
  elsewhere: Omit<Ticks, 'all'>;
  query: Query;
  /** This page, with nothing ticked. */
  listPath: string;
}

export function ticksOnPage(
  { query, url }: { query: unknown; url: string },
  entries: { id: number }[],
  canSelectAll: boolean,
): PageTicks {
  const sent = inAddress.parse(query);
  const all = sent.all && canSelectAll;
  const ticks = { all, ticked: all ? [] : sent.ticked, unticked: all ? sent.unticked : [] };
  const shown = entries.map(({ id }) => id);
  const isElsewhere = (id: number) => !shown.includes(id);
  return {
    all,
    shown,
    checked: shown.filter((id) => (all ? !ticks.unticked.includes(id) : ticks.ticked.includes(id))),
    elsewhere: {
      ticked: ticks.ticked.filter(isElsewhere),
      unticked: ticks.unticked.filter(isElsewhere),
    },
    query: queryOf(ticks),
    listPath: withoutTicks(url),
  };
}

/** A list's path with these ticks in place of its own. */
export const withTicks = (path: string, ticks: Ticks): string =>
  withQuery(withoutTicks(path), queryOf(ticks));

function withoutTicks(path: string): string {
  return path.replace(/(?<=[?&])(all|ticked|unticked)=[^&]*&?/g, '').replace(/[?&]$/, '');
}

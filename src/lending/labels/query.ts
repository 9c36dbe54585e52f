// Writes a print order as a query string, which the order's schema reads back.
import type { Query } from '../../base/site.js';
import type { CardOrder, LabelOrder, SheetLayout } from './schema.js';

export function labelQuery(order: LabelOrder): Query {
  const { kind, books, copies, place, addedWithin } = order;
  const choice = { books: books.join(), copies: copies.join(), place, addedWithin };
  return { kind, ...choice, ...layoutQuery(order) };
}

export function cardQuery(order: CardOrder): Query {
  return { ids: order.ids.join(), group: order.group, ...layoutQuery(order) };
}

function layoutQuery({ sheet, start, right, down, outlines }: SheetLayout): Query {
  return { sheet: sheet.code, start, right: right || null, down: down || null, outlines };
}

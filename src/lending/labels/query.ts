// An order as the query of its sheets' address, which the same schema reads back.
import type { Query } from '../../base/site.js';
import type { CardOrder, LabelOrder, Layout } from './schema.js';

export function labelQuery(order: LabelOrder): Query {
  const { kind, books, copies, place, addedWithin } = order;
  const choice = { books: books.join(), copies: copies.join(), place, addedWithin };
  return { kind, ...choice, ...layoutQuery(order) };
}

export function cardQuery(order: CardOrder): Query {
  return { ids: order.ids.join(), group: order.group, ...layoutQuery(order) };
}

function layoutQuery({ sheet, start, right, down, outlines }: Layout): Query {
  return { sheet: sheet.code, start, right: right || null, down: down || null, outlines };
}

import { PAGE_SIZE } from '../../../base/paging.js';
import { paths } from '../../../base/paths/index.js';
import { fold } from '../../../base/text/fold.js';
import type { Translator } from '../../../platform/messages/translator.js';
import type { Meaning } from '../../search/service.js';
import { stateOf } from './links.js';
import type { ListQuery } from './schema.js';
import type { BookPage } from './service.js';

/** What the page says above near matches. */
export interface NearNotice {
  sentences: string[];
  links: { text: string; path: string }[];
}

export function nearNotice(
  t: Translator,
  query: ListQuery,
  found: BookPage,
): NearNotice | undefined {
  const { near, labelled } = found;
  if (!near && !labelled) return undefined;
  const { q: text = '' } = query;
  const { sentences, links }: NearNotice = { sentences: [], links: [] };

  if (labelled) {
    sentences.push(t('search.near.barcode', { text, title: labelled.title }));
    links.push({ text: t('search.near.toBook'), path: paths.bookById(labelled.id) });
  }
  if (near?.meaning) {
    const { exact, meaning } = near;
    const isOther = meaning.text !== '' && fold(meaning.text) !== fold(text);
    sentences.push(t('search.near.found', { exact }));
    if (isOther) {
      sentences.push(t('search.near.meant', { text: meaning.text }));
      const path = paths.books({ ...stateOf(query), q: meaning.text });
      links.push({ text: t('search.near.toMeant', { text: meaning.text }), path });
    }
    sentences.push(...detailsOf(t, meaning));
    if (found.total === PAGE_SIZE) sentences.push(t('search.near.full', { count: PAGE_SIZE }));
  }
  if (near) {
    links.push({
      text: t('search.near.toExact'),
      path: paths.books({ ...stateOf(query), exact: true }),
    });
  }
  return { sentences, links };
}

function detailsOf(t: Translator, { year, seriesNumber, leftOut }: Meaning): string[] {
  const details = [];
  if (year !== null) details.push(t('search.near.year', { year: String(year) }));
  if (seriesNumber !== null) details.push(t('search.near.number', { number: seriesNumber }));
  if (leftOut.length > 0) details.push(t('search.near.leftOut', { words: leftOut.join(', ') }));
  return details;
}

import type { CommaHabit } from '../../base/text/authors.js';
import { addExtra, addOwn, type Draft, emptyDraft, fill } from './draft.js';
import type { Column } from './entry.js';
import { isOwnTarget, nameIn } from './fields.js';
import { EXTRA_PREFIX } from './mapping.js';
import { addNames } from './names/add.js';
import { isNameTarget, type NameHabits } from './names/cells.js';
import type { Program } from './program.js';
import { DUSTJACKET } from './programs.js';
import { isPlaceholder } from './values.js';

/** The name of a column that the file leaves nameless. */
export function columnName(index: number): string {
  return `Column ${index + 1}`;
}

/** Sorts the cells of a row into fields. */
export function draftOfRow(
  cells: string[],
  columns: Column[],
  program: Program,
  commas?: CommaHabit | NameHabits,
): Draft {
  const draft = emptyDraft(program.scope);
  const isOurs = program === DUSTJACKET;
  cells.forEach((cell, i) => {
    const text = cell.trim();
    if (text === '') return;
    const { name, target } = columns[i] ?? { name: columnName(i), target: 'extra' };
    if (target === 'ignore' || (!isOurs && target !== 'title' && isEmptyMark(text))) return;

    if (target === 'extra') addExtra(draft, extraName(name), text);
    else if (isOwnTarget(target)) {
      addOwn(draft, nameIn(target), text, isOwnTarget(name) ? undefined : extraName(name));
    } else if (isNameTarget(target)) {
      addNames(draft, { index: i, name, target }, text, commas);
    } else if (target === 'tags') {
      if (isOurs) draft.tags = draft.tags.concat(splitOurList(text));
      else addTags(draft, text);
    } else if (target === 'isbn') draft.isbn.push(text);
    else if (target === 'price') addPrice(draft, name, text, columns);
    else fill(draft, target, name, text);
  });

  const wholeName = [draft.authorFirstName, draft.authorLastName].join(' ').trim();
  if (wholeName && draft.authors.length === 0) draft.authors.push(wholeName);
  program.mend?.(draft);
  return draft;
}

function addPrice(draft: Draft, column: string, text: string, columns: Column[]): void {
  const name = extraName(column);
  // Two columns of one name make one extra field, from which the price could not be taken again.
  const isAmongExtra = columns.filter((other) => extraName(other.name) === name).length === 1;
  if (isAmongExtra || draft.price !== undefined) addExtra(draft, name, text);
  draft.price ??= text;
  draft.priceColumn ??= { name, isAmongExtra };
}

function extraName(column: string): string {
  if (isOwnTarget(column)) return nameIn(column);
  return column.startsWith(EXTRA_PREFIX) ? column.slice(EXTRA_PREFIX.length) : column;
}

/** Our export puts "; " between names, and a backslash before a semicolon within one. */
export function joinOurList(names: string[]): string {
  return names.map((name) => name.replace(/[\\;]/g, '\\$&')).join('; ');
}

function splitOurList(text: string): string[] {
  const names = text.match(/(?:\\.?|[^\\;])+/gs) ?? [];
  return names.map((name) => name.replace(/\\([\\;])/g, '$1'));
}

function addTags(draft: Draft, text: string): void {
  if (draft.formerTags ?? /[،؛]/.test(text)) {
    draft.formerTags = (draft.formerTags ?? draft.tags).concat(splitFormerTags(text));
  }
  draft.tags = draft.tags.concat(text.split(/[;؛|\n]/.test(text) ? /[;؛|\n]/ : /[,،，、；]/));
}

function splitFormerTags(text: string): string[] {
  return text.split(/[;|\n]/.test(text) ? /[;|\n]/ : /[,，、；]/);
}

/** "Unknown" and "None" could be an author or a tag, but "N/A" is never a value. */
function isEmptyMark(text: string): boolean {
  return isPlaceholder(text) && !/^(?:unknown|none|nan|und)$/i.test(text);
}

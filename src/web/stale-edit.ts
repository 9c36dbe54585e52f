import type { FastifyRequest } from 'fastify';
import { NotFound, StaleEdit, type EditCheck } from '../base/errors.js';
import { cleanText } from '../base/text/clean.js';
import type { Translator } from '../platform/messages/translator.js';
import type { EditForm, EditOptions, SubmittedEdit } from './edit-form.js';
import { marksOf, threeWay } from './edit-marks.js';
import { typedValues, type FormDefinition, type FormValues } from './forms.js';

interface Steps<Saved, Value, Result> {
  /** If it is not the request's own, as for a form with a file. */
  body?: Record<string, unknown>;
  read: () => Promise<Saved>;
  /** Hands the service either the value's `version`, or `check` to call under its lock. */
  save: (value: Value, check: EditCheck<Saved>, saved: Saved) => Promise<Result>;
}

/** A form that changes a record, and never replaces a value that its user has not seen. */
export interface Edit<Saved, Value> {
  open(request: FastifyRequest, saved: Saved, more?: FormValues): EditForm;
  /** Only a page's own form, which sends `seen`, is checked by marks or can come back as gone. */
  submit<Result>(
    request: FastifyRequest,
    steps: Steps<Saved, Value, Result>,
  ): Promise<SubmittedEdit<Saved, Result>>;
}

// Proxies refuse an address of 8 KB.
const LONGEST_MARKS = 4000;
const PLAIN = { conflict: undefined };

export function defineEdit<Saved extends object, Value>(
  definition: FormDefinition<Value>,
  { valuesOf, checkboxes = [], lists, asSent = [], words = {} }: EditOptions<Saved>,
): Edit<Saved, Value> {
  const versionOf = (saved: Saved): FormValues =>
    'version' in saved ? { version: String(saved.version) } : {};
  const hiddenOf = (saved: Saved) => ({
    ...versionOf(saved),
    seen: marksOf(valuesOf(saved), lists),
  });

  /** A key that is repeated counts as one list. */
  function typedIn(sent: Record<string, unknown>): FormValues {
    const typed = typedValues(sent);
    for (const [field, { join }] of Object.entries(lists ?? {})) {
      if (Array.isArray(sent[field])) typed[field] = sent[field].join(join);
    }
    if (typed.seen) for (const field of checkboxes) typed[field] ??= '';
    return typed;
  }

  const compare = (saved: Saved, typed: FormValues) =>
    threeWay(typed.seen ?? '', valuesOf(saved), Object.keys(typed), lists);

  /** A change that the form holds too is no conflict: after Back, a browser shows those. */
  function isStale(saved: Saved, typed: FormValues): boolean {
    const values = valuesOf(saved);
    return compare(saved, typed).changed.some((field) => {
      const yours = typed[field];
      if (yours === undefined) return !asSent.includes(field);
      return cleanText(yours) !== cleanText(values[field] ?? '');
    });
  }

  function bothVersions(saved: Saved, typed: FormValues, t: Translator) {
    const theirs = valuesOf(saved);
    const sides = compare(saved, typed);
    const values = { ...typed, ...theirs, ...hiddenOf(saved) } as FormValues;
    const differences = [];

    for (const field of new Set([...Object.keys(theirs), ...sides.changed])) {
      const kept = cleanText(theirs[field] ?? '');
      const yours = cleanText(typed[field] ?? kept);
      if (yours === kept) continue;
      values[field] = sides.merge(field, yours);
      // `role:` stands for every field such as `role:Ann Lee`.
      const word =
        words[field.replace(/:.*/s, ':')] ?? (checkboxes.includes(field) ? tickInWords : undefined);
      differences.push({ field, saved: word?.(kept, t) ?? kept, yours: word?.(yours, t) ?? yours });
    }
    const errors = { '': { key: 'forms.savedMeanwhile' } };
    const changed = typed.seen ? sides.changed : [];
    return { values, errors, conflict: { changed, differences } };
  }

  return {
    open(request, saved, more) {
      const hidden = hiddenOf(saved);
      // Back asks for the page afresh and puts the typed text over it. Only the address is as it was.
      const { seen } = typedValues(request.query);
      const form = definition.fill({
        ...valuesOf(saved),
        ...more,
        ...hidden,
        ...(seen && { seen }),
      });
      const fits = hidden.seen.length <= LONGEST_MARKS;
      if (seen === undefined && fits) request.keptInAddress = { seen: hidden.seen };
      return { ...form, ...PLAIN };
    },

    async submit(request, { body: sent = { ...(request.body as object) }, read, save }) {
      const typed = typedIn(sent);
      const isOwnForm = Boolean(typed.seen);

      async function attempt() {
        let saved: Saved = await read();
        const kept = Object.entries(valuesOf(saved)).filter(
          ([field]) => !asSent.includes(field) && !(isOwnForm && checkboxes.includes(field)),
        );
        // Where the marks account for a newer version, they decide.
        const isExplained = isOwnForm && compare(saved, typed).changed.length > 0;
        const body = { ...Object.fromEntries(kept), ...sent, ...(isExplained && versionOf(saved)) };

        let isFoundStale = false;
        const check: EditCheck<Saved> = (current) => {
          saved = current;
          isFoundStale = isOwnForm && isStale(current, typed);
          if (isFoundStale) throw new StaleEdit();
        };
        const form = await definition.submit(body, async (value) => {
          if ('version' in saved) check(saved);
          return save(value, check, saved);
        });

        const shown = { ...PLAIN, isGone: false as const, values: { ...form.values, ...typed } };
        if (form.ok) return { ...form, ...shown };
        if (!(form.refusal instanceof StaleEdit)) return { ...form, ...shown, saved };
        if (!isFoundStale) saved = await read();
        return { ...form, ...shown, ...bothVersions(saved, typed, request.t), saved };
      }

      try {
        return await attempt();
      } catch (error) {
        if (!isOwnForm || !(error instanceof NotFound)) throw error;
        return { ...definition.fill(typed), ...PLAIN, ok: false, isGone: true, status: 409 };
      }
    },
  };
}

function tickInWords(value: string, t: Translator): string {
  return t(value ? 'forms.ticked' : 'forms.notTicked');
}

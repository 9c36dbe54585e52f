import type { FastifyInstance } from 'fastify';
import type { Actor } from '../../../base/access.js';
import { SECOND } from '../../../base/clock.js';
import { serial } from '../../../base/input.js';
import { paths } from '../../../base/paths/index.js';
import { scannedProductCode } from '../../../base/text/product-code.js';
import { formValues, newBookForm } from '../../../catalogue/books/form.js';
import { newBookPage } from '../../../catalogue/books/new-book-page.js';
import type { Books } from '../../../catalogue/books/service.js';
import type { LookUpOutcome } from '../../../catalogue/books/views.js';
import { COVER_LIMIT } from '../../../catalogue/covers/image.js';
import { portableCover } from '../../../catalogue/covers/portable.js';
import type { Covers } from '../../../catalogue/covers/service.js';
import type { Definitions } from '../../../catalogue/own-fields/definitions.js';
import type { Places } from '../../../catalogue/places/service.js';
import { typedValues, type Form, type FormValues } from '../../../web/forms.js';
import { isFromPage } from '../../../web/from-page.js';
import { allow } from '../../../web/guard.js';
import { fieldsOf, uploadIn } from '../../../web/uploads.js';
import { codeReason } from '../codes.js';
import type { Lookup } from '../service.js';
import { fillGaps } from '../sources/details.js';
import { carriedCover, lookUpForm, valuesToKeep } from './form.js';

export interface FormNeeds {
  lookup: Lookup;
  books: Books;
  covers: Covers;
  places: Places;
  ownFields: Definitions;
}

interface LookedUp {
  values: FormValues;
  outcome: LookUpOutcome;
}

const EACH_MS = 5 * SECOND;
const ALL_MS = 10 * SECOND;
/** Of a magazine's issues, the latest. */
const MOST_KNOWN = 5;

export function formRoutes(
  app: FastifyInstance,
  { lookup, books, covers, places, ownFields }: FormNeeds,
): void {
  const saving = allow('librarian', { maxUpload: COVER_LIMIT });
  const asking = allow('librarian', { maxUpload: COVER_LIMIT, isRepeatable: true });
  const { twins, scans } = lookup;
  const page = newBookPage({ covers, places, twins, ownFields });

  // A POST, though it stores nothing: no link, crawler or other site may send an ISBN out.
  app.post('/books/look-up', asking, async (request, reply) => {
    const body = fieldsOf(request.body);
    const typed = typedValues(body);
    const asked = { ...typed, isbn: typed.lookUp?.trim() || typed.isbn || (typed.code ?? '') };

    const code = scannedProductCode(asked.isbn)?.code;
    if (code && isFromPage(body)) {
      const values = {
        ...typed,
        isbn: '',
        code,
        lookUp: '',
        anotherFor: typed.isAnotherBook ? code : '',
      };
      const known = typed.isAnotherBook ? [] : await books.withCode(code);
      const outcome: LookUpOutcome =
        known.length > 0
          ? { kind: 'known', books: known.slice(0, MOST_KNOWN) }
          : { kind: 'missed', reasons: [codeReason(code)] };
      return page.show(reply, newBookForm.fill(values), outcome);
    }

    const form = await lookUpForm.submit(asked, async ({ isbn }): Promise<LookedUp> => {
      const values = valuesToKeep(typed, isbn);
      const chosen = uploadIn(body, 'cover');
      const ownCover = chosen && (await portableCover(chosen.bytes));
      if (ownCover) values.foundCover = ownCover.toString('base64');
      if (typed.isAnotherBook) values.anotherFor = isbn;

      const known = typed.isAnotherBook ? [] : await books.withIsbn(isbn);
      return known.length > 0
        ? { values, outcome: { kind: 'known', books: known } }
        : filledIn(request.actor, values, isbn);
    });
    if (!form.ok) return page.show(reply.code(form.status), refusedLookUp(form, typed));

    const { values, outcome } = form.result;
    return page.show(reply, newBookForm.fill({ ...values, lookUp: '' }), outcome);
  });

  // As `POST /books`, for a form that carries a cover or mends a missed scan.
  app.post('/books/looked-up', saving, async (request, reply) => {
    const { actor } = request;
    const body = fieldsOf(request.body);
    const picture = uploadIn(body, 'cover') ?? carriedCover(typedValues(body));
    const scanId = serial.safeParse(body.scan).data;
    const isSecondBook = Boolean(body.isSecondBook);

    return page.save(reply, {
      body,
      picture,
      add: (book) => scans.mend(actor, scanId, book, isSecondBook),
      addCopy: scanId ? (...given) => scans.mendAsCopy(scanId, ...given) : undefined,
      onward: scanId ? paths.scans() : undefined,
    });
  });

  async function filledIn(actor: Actor, values: FormValues, isbn: string): Promise<LookedUp> {
    const timeouts = { eachMs: EACH_MS, signal: AbortSignal.timeout(ALL_MS) };
    const { details, cover, reasons } = await lookup.find(actor, isbn, timeouts);
    if (!details) return { values, outcome: { kind: 'missed', reasons } };

    const foundCover = cover?.toString('base64') ?? '';
    const found = { ...formValues(details), foundCover, filledFor: isbn };
    const isCoverLost = !cover && reasons.some(({ key }) => key === 'lookup.reasons.noCover');
    const alike = isFromPage(values) && values.anotherFor !== isbn ? await twins.of(details) : [];
    const outcome: LookUpOutcome =
      alike.length > 0 ? { kind: 'twins', books: alike } : { kind: 'found', isCoverLost };
    return { values: fillGaps(values, found), outcome };
  }
}

/** The error stands at whichever of the two ISBN fields was used. */
function refusedLookUp(form: Form, typed: FormValues): Form {
  const { isbn, ...others } = form.errors;
  const field = !typed.lookUp?.trim() && typed.isbn ? 'isbn' : 'lookUp';
  return { ...form, values: typed, errors: isbn ? { [field]: isbn } : others };
}

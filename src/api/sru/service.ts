import { oneAtATime } from '../../base/one-at-a-time.js';
import { paths } from '../../base/paths/index.js';
import type { Condition } from '../../catalogue/search/conditions.js';
import type { Search } from '../../catalogue/search/service.js';
import type { Preferences } from '../../platform/preferences/service.js';
import type { AddressOf, Records } from '../records/service.js';
import { Diagnostic } from './diagnostics.js';
import { explainRecord, ZEEREX } from './explain.js';
import { clausesIn, conditionOf } from './query.js';
import { diagnosticsElement, recordElement, response, resultElements } from './responses.js';
import { explainInput, readParameters, searchInput, VERSION, type Packing } from './schema.js';

type Given = Record<string, unknown>;

export interface Sru {
  /** The XML of the response, which holds a diagnostic if the request is refused. */
  answer(this: void, parameters: Given, addressOf: AddressOf): Promise<string>;
}

interface Needs {
  preferences: Preferences;
  search: Search;
  records: Records;
}

/** Any clause may read every book, so queries with more than these take turns. */
const FEW_CLAUSES = 3;

export function createSru({ preferences, search, records }: Needs): Sru {
  const inTurn = oneAtATime();
  const idsMeeting = (condition: Condition): Promise<number[]> =>
    clausesIn(condition) > FEW_CLAUSES
      ? inTurn(() => search.meeting(condition))
      : search.meeting(condition);

  async function explain(packing: Packing, addressOf: AddressOf): Promise<string> {
    const xml = explainRecord((await preferences.get()).name, addressOf(paths.sru()));
    return recordElement({ schema: ZEEREX, packing, xml });
  }

  async function searchRetrieve(given: Given, addressOf: AddressOf): Promise<string[]> {
    const asked = readParameters(searchInput, given);
    const {
      startRecord: first,
      recordSchema: { identifier: schema, format },
    } = asked;
    const ids = await idsMeeting(conditionOf(asked.query));
    if (first > Math.max(ids.length, 1)) {
      return [...resultElements(ids.length), diagnosticsElement(new Diagnostic('startRecord'))];
    }

    const page = ids.slice(first - 1, first - 1 + asked.maximumRecords);
    const found = [...(await records.read(page, addressOf)).values()].map((record, i) =>
      recordElement({
        schema,
        packing: asked.recordPacking,
        xml: format.write(record),
        position: first + i,
      }),
    );
    const next = first + found.length;
    return resultElements(ids.length, found, next <= ids.length ? next : undefined);
  }

  return {
    async answer(parameters, addressOf) {
      // A form sends its empty fields too.
      const given = Object.fromEntries(
        Object.entries(parameters).filter(([, text]) => text !== ''),
      );
      const { operation = 'query' in given ? 'searchRetrieve' : 'explain' } = given;
      const version = given.version === '1.1' ? given.version : VERSION;
      try {
        if (operation === 'searchRetrieve') {
          return response(operation, version, await searchRetrieve(given, addressOf));
        }
        if (operation !== 'explain') throw new Diagnostic('operation');
        const { recordPacking } = readParameters(explainInput, given);
        return response(operation, version, [await explain(recordPacking, addressOf)]);
      } catch (error) {
        if (!(error instanceof Diagnostic)) throw error;
        // A client reads only the response of its own operation, with the parts that it must have.
        const refusal = diagnosticsElement(error);
        if (operation === 'scan') return response(operation, version, [refusal]);
        return operation === 'searchRetrieve'
          ? response(operation, version, [...resultElements(0), refusal])
          : response('explain', version, [await explain('xml', addressOf), refusal]);
      }
    },
  };
}

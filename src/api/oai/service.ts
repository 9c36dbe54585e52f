import type { Clock } from '../../base/clock.js';
import { paths } from '../../base/paths/index.js';
import type { Datestamp, Datestamps } from '../../catalogue/datestamps/service.js';
import { element, textElement } from '../../formats/xml-elements.js';
import type { Identity } from '../../platform/preferences/identity.js';
import type { Preferences } from '../../platform/preferences/service.js';
import type { AddressOf, Records } from '../records/service.js';
import { periodOf } from './dates.js';
import { OaiError } from './errors.js';
import { FORMATS, knownPrefix, type MetadataPrefix } from './formats.js';
import { bookIdIn, domainOf, identifierOf } from './identifiers.js';
import {
  formatElements,
  headerElement,
  identifyElements,
  recordElement,
  response,
} from './responses.js';
import { positionOf, tokenOf, type Position } from './resumption.js';
import { readRequest, type ListVerb, type OaiRequest } from './schema.js';

const PAGE_SIZE = 100;

export interface Oai {
  /** The XML of the response, which holds an error if the request is refused. */
  answer(this: void, parameters: Record<string, unknown>, addressOf: AddressOf): Promise<string>;
}

interface Needs {
  clock: Clock;
  preferences: Preferences;
  identity: Identity;
  datestamps: Datestamps;
  records: Records;
}

const noSets = () => new OaiError('noSetHierarchy', 'This repository has no sets.');

export function createOai({ clock, preferences, identity, datestamps, records }: Needs): Oai {
  const ownDomain = async () => domainOf(await identity.get());

  async function identify(baseUrl: string): Promise<string[]> {
    const { name, publicEmail } = await preferences.get();
    // The protocol demands an address, and no person's may be given out unasked.
    const email = publicEmail ?? `nobody@${await ownDomain()}`;
    return identifyElements({ name, baseUrl, email, earliest: await datestamps.earliest() });
  }

  async function find(identifier: string): Promise<Datestamp> {
    const id = bookIdIn(await ownDomain(), identifier);
    const found = id !== undefined && (await datestamps.of(id));
    if (!found) throw new OaiError('idDoesNotExist', 'No record has had this identifier.');
    return found;
  }

  /** Without a prefix, only their headers. */
  async function write(items: Datestamp[], addressOf: AddressOf, prefix?: MetadataPrefix) {
    const domain = await ownDomain();
    const existing = await records.read(
      items.map(({ id }) => id),
      addressOf,
    );
    return items.map(({ id, at }) => {
      const record = existing.get(id);
      const header = headerElement(identifierOf(domain, id), at, !record);
      return prefix ? recordElement(header, record && FORMATS[prefix].write(record)) : header;
    });
  }

  async function list(verb: ListVerb, position: Position, addressOf: AddressOf): Promise<string[]> {
    const { prefix, afterId } = position;
    const items = await datestamps.list(position, afterId, PAGE_SIZE + 1);
    const hasMore = items.splice(PAGE_SIZE).length > 0;
    const last = items.at(-1);
    if (!last) throw new OaiError('noRecordsMatch', 'No record has a datestamp in this period.');

    const page = await write(items, addressOf, verb === 'ListRecords' ? prefix : undefined);
    if (hasMore)
      return [...page, textElement('resumptionToken', tokenOf({ ...position, afterId: last.id }))];
    // The last of several pages says so by an empty token.
    return afterId > 0 ? [...page, textElement('resumptionToken', '')] : page;
  }

  async function carryOut(request: OaiRequest, addressOf: AddressOf): Promise<string[]> {
    if (request.verb === 'ListSets') throw noSets();
    if ('resumptionToken' in request) {
      return list(request.verb, positionOf(request.resumptionToken), addressOf);
    }
    switch (request.verb) {
      case 'Identify':
        return identify(addressOf(paths.oai()));
      case 'ListMetadataFormats':
        if (request.identifier) await find(request.identifier);
        return formatElements();
      case 'GetRecord':
        return write(
          [await find(request.identifier)],
          addressOf,
          knownPrefix(request.metadataPrefix),
        );
      default: {
        const period = periodOf(request.from, request.until);
        const prefix = knownPrefix(request.metadataPrefix);
        if (request.set) throw noSets();
        await datestamps.settle();
        return list(request.verb, { ...period, prefix, afterId: 0 }, addressOf);
      }
    }
  }

  return {
    async answer(parameters, addressOf) {
      // Before anything is read, since the harvester's next visit begins at this time.
      const now = clock.now();
      const baseUrl = addressOf(paths.oai());
      let request: OaiRequest | undefined;
      try {
        request = readRequest(parameters);
        return response(
          now,
          baseUrl,
          request,
          element(request.verb, await carryOut(request, addressOf)),
        );
      } catch (error) {
        if (!(error instanceof OaiError)) throw error;
        const { code, message } = error;
        const repeated = code === 'badArgument' ? undefined : request;
        return response(now, baseUrl, repeated, textElement('error', message, { code }));
      }
    },
  };
}

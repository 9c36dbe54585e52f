import type { Instant } from '../../base/clock.js';
import { element, schemaLocation, textElement, textElements } from '../../formats/xml-elements.js';
import type { Attributes } from '../../formats/xml.js';
import { formatInstant, GRANULARITY } from './dates.js';
import { FORMATS } from './formats.js';
import type { OaiRequest } from './schema.js';

const NAMESPACE = 'http://www.openarchives.org/OAI/2.0/';
const ROOT = { xmlns: NAMESPACE, ...schemaLocation(NAMESPACE, `${NAMESPACE}OAI-PMH.xsd`) };

/** The schema wants a URI, so an identifier that may be none is not repeated. */
function repeated(request: OaiRequest | undefined): Attributes | undefined {
  if (!request || !('identifier' in request)) return request;
  const isUri = /^oai:\w[\w.:/-]*$/.test(request.identifier ?? '');
  return isUri ? request : { ...request, identifier: undefined };
}

export function response(
  at: Instant,
  baseUrl: string,
  request: OaiRequest | undefined,
  body: string,
): string {
  const head = [
    textElement('responseDate', formatInstant(at)),
    textElement('request', baseUrl, repeated(request)),
  ];
  return element('OAI-PMH', [...head, body], ROOT);
}

interface Repository {
  name: string;
  baseUrl: string;
  email: string;
  earliest: Instant;
}

export function identifyElements({ name, baseUrl, email, earliest }: Repository): string[] {
  return textElements({
    repositoryName: name,
    baseURL: baseUrl,
    protocolVersion: '2.0',
    adminEmail: email,
    earliestDatestamp: formatInstant(earliest),
    deletedRecord: 'persistent',
    granularity: GRANULARITY,
    compression: 'gzip',
  });
}

export function formatElements(): string[] {
  return Object.entries(FORMATS).map(([metadataPrefix, { schema, namespace }]) =>
    element(
      'metadataFormat',
      textElements({ metadataPrefix, schema, metadataNamespace: namespace }),
    ),
  );
}

export function headerElement(identifier: string, at: Instant, isDeleted: boolean): string {
  const parts = textElements({ identifier, datestamp: formatInstant(at) });
  return element('header', parts, { status: isDeleted ? 'deleted' : undefined });
}

/** A deleted record has no metadata. */
export function recordElement(header: string, metadata: string | undefined): string {
  return element('record', [header, metadata ? element('metadata', [metadata]) : '']);
}

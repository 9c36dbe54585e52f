// The ZeeRex record, which tells a client what it may ask.
import { element, textElement } from '../../formats/xml-elements.js';
import { CONTEXT_SETS, INDEXES, type Index } from './indexes.js';
import { DEFAULT_SCHEMA, RECORD_SCHEMAS } from './record-schemas.js';
import { DEFAULT_RECORDS, MOST_RECORDS, VERSION } from './schema.js';

export const ZEEREX = 'http://explain.z3950.org/dtd/2.0/';

function serverInfo(address: string): string {
  // Without a public address it comes from the Host header, which may hold anything.
  const url = URL.canParse(address) ? new URL(address) : undefined;
  const isSecure = url?.protocol === 'https:';
  return element(
    'serverInfo',
    [
      textElement('host', url?.hostname ?? ''),
      textElement('port', url?.port || (isSecure ? 443 : 80)),
      textElement('database', url?.pathname.slice(1) ?? ''),
    ],
    { protocol: 'SRU', version: VERSION, transport: isSecure ? 'https' : 'http' },
  );
}

function indexInfo({ title, names, relations = {} }: Index): string {
  const maps = names.map(([set, name]) => element('map', [textElement('name', name, { set })]));
  const supported = Object.keys(relations).map((name) =>
    textElement('supports', name, { type: 'relation' }),
  );
  const config = supported.length > 0 ? element('configInfo', supported) : '';
  const abilities = { search: 'true', scan: 'false', sort: 'false' };
  return element('index', [textElement('title', title), ...maps, config], abilities);
}

export function explainRecord(libraryName: string, address: string): string {
  const sets = Object.entries(CONTEXT_SETS).map(([name, [identifier]]) =>
    textElement('set', '', { name, identifier }),
  );
  const schemas = RECORD_SCHEMAS.map(({ name, identifier, title, format }) => {
    const attributes = {
      name,
      identifier,
      location: format.schema,
      retrieve: 'true',
      sort: 'false',
    };
    return element('schema', [textElement('title', title)], attributes);
  });
  const parts = [
    serverInfo(address),
    element('databaseInfo', [textElement('title', libraryName)]),
    element('indexInfo', [...sets, ...INDEXES.map(indexInfo)]),
    element('schemaInfo', schemas),
    element('configInfo', [
      textElement('default', DEFAULT_RECORDS, { type: 'numberOfRecords' }),
      textElement('default', DEFAULT_SCHEMA, { type: 'retrieveSchema' }),
      textElement('setting', MOST_RECORDS, { type: 'maximumRecords' }),
      textElement('supports', '*', { type: 'maskingCharacter' }),
    ]),
  ];
  return element('explain', parts, { xmlns: ZEEREX });
}

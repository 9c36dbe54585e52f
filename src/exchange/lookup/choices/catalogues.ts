/** SRU servers that answer anyone, with no key. */
export const SRU_CATALOGUES = {
  loc: { sruUrl: 'https://lx2.loc.gov/sru/lcdb', sruIndex: 'bath.isbn', sruSchema: 'marcxml' },
  dnb: { sruUrl: 'https://services.dnb.de/sru/dnb', sruIndex: 'num', sruSchema: 'MARC21-xml' },
  k10plus: {
    sruUrl: 'https://sru.k10plus.de/opac-de-627',
    sruIndex: 'pica.isb',
    sruSchema: 'marcxml',
  },
  bnf: {
    sruUrl: 'https://catalogue.bnf.fr/api/SRU?version=1.2',
    sruIndex: 'bib.fuzzyISBN',
    sruSchema: 'unimarcXchange',
  },
};

export const CATALOGUE_NAMES = Object.keys(SRU_CATALOGUES) as (keyof typeof SRU_CATALOGUES)[];

import { testSite } from './library.js';
import { readXml } from './xml.js';

type Parameters = Record<string, string | number> | string;

/** A site, and a visitor who speaks SRU and OAI-PMH to it. */
export async function protocolSite(settings?: Record<string, string>) {
  const site = await testSite(settings);

  const speaking = (path: string) => async (parameters: Parameters) => {
    const query = new URLSearchParams(parameters as Record<string, string>);
    const { status, body } = await site.visitor.get(`${site.app.site.url(path)}?${query}`);
    if (status !== 200) throw new Error(`${path} answered ${status}: ${site.logged}`);
    return readXml(body);
  };
  const [sru, oai] = [speaking('/sru'), speaking('/oai')];

  /** One page of headers, each as its book's id, which is negative if the book is deleted. */
  async function headers(parameters: Record<string, string> = {}) {
    const format = parameters.resumptionToken ? {} : { metadataPrefix: 'oai_dc' };
    const page = await oai({ verb: 'ListIdentifiers', ...format, ...parameters });
    const ids = page.all('header').map(({ text, attributes }) => {
      const id = Number(/invalid:(\d+)/.exec(text)![1]);
      return attributes.status === 'deleted' ? -id : id;
    });
    return { ...page, ids, token: page.text('resumptionToken') };
  }

  const listen = () => site.app.listen({ host: '127.0.0.1', port: 0 });
  return { ...site, sru, oai, headers, listen };
}

export const numbered = (count: number) =>
  Array.from({ length: count }, (_, i) => ({ title: `Book ${i + 1}`, copies: [] }));

import { attributeOf, type Tag } from './tag.js';

const words = (list: string): Set<string> => new Set(list.split(/\s+/));

// A browser ends an unclosed <svg> at any of these.
const htmlOnly = words(`b big blockquote body br center code dd div dl dt em embed h1 h2 h3 h4 h5 h6
  head hr i img li listing menu meta nobr ol p pre ruby s small span strong strike sub sup table tt
  u ul var`);
const integrationPoints = {
  svg: words('foreignobject desc title'),
  math: words('mi mo mn ms mtext'),
};

interface OpenElement {
  name: string;
  language: 'svg' | 'math';
  holdsHtml: boolean;
}

/** Tracks open SVG and MathML, inside which `<title>`, `<style>` and `<script>` are not HTML's. */
export class ForeignContent {
  readonly #open: OpenElement[] = [];

  get isOpen(): boolean {
    return this.#open.length > 0;
  }

  get isCurrent(): boolean {
    return this.#open.at(-1)?.holdsHtml === false;
  }

  /** Reads the page's next tag. True if it belongs to SVG or MathML. */
  consume(tag: Tag): boolean {
    if (tag.closing) return this.isOpen && this.#close(tag.name);
    if (this.isOpen && htmlOnly.has(tag.name)) while (this.isCurrent) this.#open.pop();

    const language = this.isCurrent ? this.#open.at(-1)?.language : tag.name;
    if (language !== 'svg' && language !== 'math') return false;
    if (tag.selfClosing) return true;

    const holdsHtml =
      integrationPoints[language].has(tag.name) ||
      (tag.name === 'annotation-xml' && /html/i.test(attributeOf(tag, 'encoding') ?? ''));
    this.#open.push({ name: tag.name, language, holdsHtml });
    return true;
  }

  /** A closing tag that matches nothing is taken to close the HTML element around the SVG or MathML. */
  #close(name: string): boolean {
    if (!this.isCurrent && this.#open.at(-1)?.name !== name && name !== 'svg') return false;
    for (let element = this.#open.at(-1); element; element = this.#open.at(-1)) {
      if (element.name !== name && element.holdsHtml && name !== 'svg') return false;
      this.#open.pop();
      if (element.name === name) return true;
    }
    return false;
  }
}

/** A parsed page. All its text is HTML source as written: entities are not decoded. */
export interface Page {
  /** Empty when the page has no title. */
  readonly title: string;
  readonly head: string;
  readonly body: string;
  /** Every property, under its name as the page spells it. */
  readonly properties: Readonly<Record<string, string>>;
  /** Looks a property up, whatever the letter case of its name. */
  property(name: string, fallback: string): string;
  property(name: string, fallback?: string): string | undefined;
  /** A property as a whole attribute: `body.onload` gives ` onload="…"`, or nothing. */
  attribute(name: string, fallback?: string): string;
}

export interface Range {
  start: number;
  end: number;
}

/** A meta tag that the plugin itself acts on, and its place in the source. */
export interface Declaration extends Range {
  kind: 'charset' | 'viewport' | 'decorator';
  value: string;
  source: string;
}

/** Values by name, whatever its letter case. */
export class Properties {
  readonly #entries = new Map<string, [name: string, value: string]>();

  get(name: string): string | undefined {
    return this.#entries.get(name.toLowerCase())?.[1];
  }

  /** The first value of a name wins. */
  add(name: string, value: string): void {
    const key = name.toLowerCase();
    if (!this.#entries.has(key)) this.#entries.set(key, [name, value]);
  }

  addAll(entries: Iterable<[string, string]>): void {
    for (const [name, value] of entries) this.add(name, value);
  }

  append(name: string, value: string): void {
    const entry = this.#entries.get(name.toLowerCase());
    if (entry) entry[1] += value;
    else this.add(name, value);
  }

  entries(): Iterable<[string, string]> {
    return this.#entries.values();
  }
}

function attributeNameOf(property: string): string {
  const name = /^(?:body|meta|page)\./i.test(property) ? property.slice('body.'.length) : property;
  // A decorator may write out every property, and the page chose their names.
  return /[\s"'<>/=]/.test(name) ? name.replace(/[\s"'<>/=]/g, '') : name;
}

export class ParsedPage implements Page {
  readonly title: string;
  readonly #properties: Properties;

  constructor(
    readonly head: string,
    readonly body: string,
    properties: Properties,
    readonly declarations: readonly Declaration[],
  ) {
    this.title = properties.get('title') ?? '';
    this.#properties = properties;
  }

  get properties(): Record<string, string> {
    return Object.fromEntries(this.#properties.entries());
  }

  property(name: string, fallback: string): string;
  property(name: string, fallback?: string): string | undefined;
  property(name: string, fallback?: string): string | undefined {
    return this.#properties.get(name) ?? fallback;
  }

  attribute(name: string, fallback?: string): string {
    const value = this.property(name, fallback);
    if (value === undefined) return '';
    const quoted = value.includes('"') ? value.replaceAll('"', '&quot;') : value;
    return ` ${attributeNameOf(name)}="${quoted}"`;
  }

  /** The same page, with these properties in place of its own. */
  overriddenBy(overrides: Iterable<[string, string]>): ParsedPage {
    const properties = new Properties();
    properties.addAll(overrides);
    properties.addAll(this.#properties.entries());
    return new ParsedPage(this.head, this.body, properties, this.declarations);
  }

  /** A decorator's output, plus the head and properties that it left out of the inner page. */
  inheriting(inner: ParsedPage): ParsedPage {
    const properties = new Properties();
    properties.addAll(this.#properties.entries());
    properties.addAll(inner.#properties.entries());
    const head = this.head || (this.body.includes(inner.head) ? '' : inner.head);
    return new ParsedPage(head, this.body, properties, this.declarations);
  }
}

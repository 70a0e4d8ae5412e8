import { native } from '../native.js';
import { fused } from '../tree/mutations.js';

type Declaration = [value: string, priority: string];

interface Entry {
  /** What the author last put there. */
  original: Declaration;
  /** Several effects may write one property. */
  values: Map<object, string>;
  shown: string;
}

const ledgers = new WeakMap<Node, Ledger>();
/** Changed by someone else, and not yet checked. */
const touched = new Set<Node>();
let observer: MutationObserver | undefined;
let openCount = 0;

const checkSoon = /* @__PURE__ */ fused(() => {
  for (const element of touched) {
    touched.delete(element);
    ledgers.get(element)?.check();
  }
});

function note(records: MutationRecord[]): void {
  for (const { target } of records) touched.add(target);
}

/** Changes an element, and keeps the observer from taking that for someone else's work. */
function unobserved(change: () => void): void {
  const earlier = observer!.takeRecords();
  if (earlier.length) queueMicrotask(() => checkSoon([]));
  note(earlier);
  change();
  observer!.takeRecords();
}

/** All that we have written on one element. Whatever of it is wiped comes back in a microtask. */
export class Ledger {
  /** Hears when someone else has changed an attribute. */
  readonly listeners = new Set<() => void>();
  readonly #element: HTMLElement;
  readonly #entries = new Map<string, Entry>();
  /** Whether each writer wants a marker on or off. */
  readonly #markers = new Map<string, Map<object, boolean>>();

  static of(element: Element): Ledger {
    return ledgers.get(element) ?? new Ledger(element as HTMLElement);
  }

  private constructor(element: HTMLElement) {
    this.#element = element;
    ledgers.set(element, this);
    openCount++;
    observer ??= new MutationObserver((records) => {
      note(records);
      checkSoon([]);
    });
    observer.observe(element, { attributes: true });
  }

  /** With no value, the writer lets go of the property. */
  set(writer: object, property: string, value?: string): void {
    // What someone else has just written must not be lost under this.
    unobserved(() => {
      if (touched.has(this.#element)) this.#readBack(property);
      if (value === undefined) return this.#release(writer, property);
      const entry = this.#entries.get(property) ?? this.#open(property);
      entry.values.set(writer, value);
      native(this.#element).style.setProperty(property, (entry.shown = value));
    });
    if (value === undefined) this.#closeIfEmpty();
  }

  /** Keeps an attribute, or a `.class`, on while any writer wants it, and off while none does. */
  mark(writer: object, name: string, isOn?: boolean): void {
    const wishes = this.#markers.get(name) ?? new Map<object, boolean>();
    if (wishes.get(writer) === isOn) return this.#closeIfEmpty();
    if (isOn === undefined) wishes.delete(writer);
    else wishes.set(writer, isOn);
    this.#markers.set(name, wishes);
    unobserved(() => this.#showMarker(name));
    if (!wishes.size) this.#markers.delete(name);
    this.#closeIfEmpty();
  }

  check(): void {
    unobserved(() => {
      for (const property of this.#entries.keys()) this.#readBack(property);
      // Those that are off go first, as one may be another value of an attribute that is on.
      const names = [...this.#markers.keys()];
      for (const name of names.sort((one, other) => +this.#isOn(one) - +this.#isOn(other)))
        this.#showMarker(name);
    });
    for (const listener of this.listeners) listener();
  }

  #read(property: string): Declaration {
    const { style } = native(this.#element);
    return [style.getPropertyValue(property), style.getPropertyPriority(property)];
  }

  #open(property: string): Entry {
    const entry = { original: this.#read(property), values: new Map(), shown: '' };
    this.#entries.set(property, entry);
    return entry;
  }

  /** Writes our value again. If another had taken its place, that is now the author's. */
  #readBack(property: string): void {
    const entry = this.#entries.get(property);
    if (!entry) return;
    const found = this.#read(property);
    native(this.#element).style.setProperty(property, entry.shown);
    if (`${found}` !== `${this.#read(property)}`) entry.original = found;
  }

  #release(writer: object, property: string): void {
    const entry = this.#entries.get(property);
    if (!entry?.values.delete(writer)) return;
    const { style } = native(this.#element);
    const [other] = entry.values.values();
    if (other !== undefined) return style.setProperty(property, (entry.shown = other));
    this.#entries.delete(property);
    style.setProperty(property, ...entry.original);
    this.#dropIfBlank('style');
  }

  #isOn(name: string): boolean {
    return [...this.#markers.get(name)!.values()].includes(true);
  }

  #showMarker(name: string): void {
    const element = this.#element;
    const isOn = this.#isOn(name);
    if (name.startsWith('.')) {
      native(element).classList.toggle(name.slice(1), isOn);
      return this.#dropIfBlank('class');
    }
    const [attribute, value = ''] = name.split('=');
    if (isOn && !native(element).hasAttribute(attribute))
      native(element).setAttribute(attribute, value);
    // Any other value is the author's.
    if (!isOn && native(element).getAttribute(attribute) === value)
      native(element).removeAttribute(attribute);
  }

  #dropIfBlank(attribute: string): void {
    if (native(this.#element).getAttribute(attribute) === '')
      native(this.#element).removeAttribute(attribute);
  }

  #closeIfEmpty(): void {
    if (this.#entries.size || this.#markers.size || !ledgers.delete(this.#element)) return;
    if (!--openCount) observer!.disconnect();
  }
}

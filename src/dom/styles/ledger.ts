// All that effects keep on an element. Whatever of it is wiped comes back in a microtask.
import { attempt } from '../../frame/loop.js';
import { native } from '../native.js';
import { throttleFights } from '../tree/mutations.js';
import { joinWatcher, leaveWatcher } from '../tree/page-watcher.js';

const ledgers = new WeakMap<Node, Ledger>();
let observer: MutationObserver;
let openCount = 0;

const check = /* @__PURE__ */ throttleFights((records) => {
  for (const element of new Set(records.map(({ target }) => target))) {
    const ledger = ledgers.get(element);
    ledger?.claims.forEach((claim) => claim.show());
    ledger?.listeners.forEach((listener) => attempt(listener, undefined));
  }
});

function isForeign({ target, attributeName }: MutationRecord): boolean {
  const ledger = attributeName && ledgers.get(target);
  if (!ledger) return false;
  if (attributeName !== 'style' || !ledger.unreportedStyles) return true;
  ledger.unreportedStyles--;
  return false;
}

function onRecords(records: MutationRecord[]): void {
  const foreign = records.filter(isForeign);
  if (foreign.length) check(foreign);
}

export class Ledger {
  /** By the name of the marker or the property. */
  readonly claims = new Map<string, Claim<unknown>>();
  /** Each hears when an attribute has changed, other than by an effect's inline style. */
  readonly listeners = new Set<() => void>();
  /** Our own changes of `style` that the page watcher has yet to report. Any more are someone else's. */
  unreportedStyles = 0;

  constructor(readonly element: HTMLElement) {
    ledgers.set(element, this);
    if (!openCount++) ({ observer } = joinWatcher(document, [], onRecords));
    observer.observe(element, { attributes: true });
  }

  drop(name: string): void {
    this.claims.delete(name);
    if (!this.claims.size && ledgers.delete(this.element) && !--openCount)
      leaveWatcher(document, onRecords);
  }
}

export const ledgerOf = (element: Element): Ledger | undefined => ledgers.get(element);

/** One marker or inline style of an element, and what each effect wants it to be. */
export abstract class Claim<Value> {
  readonly wishes = new Map<Claims, Value>();
  readonly ledger: Ledger;

  constructor(
    element: Element,
    readonly name: string,
  ) {
    this.ledger = ledgerOf(element) ?? new Ledger(element as HTMLElement);
    this.ledger.claims.set(name, this);
  }

  /** Brings the element in line with the wishes, of which it may be told the `latest`. */
  abstract show(latest?: Value): void;
}

/** Takes an attribute off if it has this value, and tells whether it had. */
export function removeIf(element: Element, attribute: string, value: string): boolean {
  const hasValue = native(element).getAttribute(attribute) === value;
  if (hasValue) native(element).removeAttribute(attribute);
  return hasValue;
}

/** An attribute, which is on while any effect wants it, and off while none does. */
class Marker extends Claim<boolean> {
  show(): void {
    const { name, ledger } = this;
    const { element, claims } = ledger;
    const isOn = [...this.wishes.values()].includes(true);
    const [attribute, value = ''] = name.split('=');
    const found = native(element).getAttribute(attribute);
    // A value that no marker has is the author's.
    if (!isOn) removeIf(element, attribute, value);
    else if (found === null || (found !== value && claims.has(`${attribute}=${found}`)))
      native(element).setAttribute(attribute, value);
  }
}

/** One effect's markers and inline styles. They stay written, whoever wipes them, until it lets go. */
export class Claims {
  readonly #held = new Set<Claim<unknown>>();

  /** Keeps `name` or `name=value` on or off. With no state, it lets go of it. */
  mark(element: Element, name: string, isOn?: boolean): void {
    const claim = ledgerOf(element)?.claims.get(name) ?? new Marker(element, name);
    if (isOn === undefined || claim.wishes.get(this) !== isOn) this.wish(claim, isOn);
  }

  wish<Value>(claim: Claim<Value>, value?: Value): void {
    const { wishes } = claim;
    const wasHeld = wishes.has(this);
    if (value !== undefined) {
      wishes.set(this, value);
      if (!wasHeld) this.#held.add(claim);
    } else if (wishes.delete(this)) this.#held.delete(claim);
    if (wasHeld || value !== undefined) claim.show(value);
    if (!wishes.size) claim.ledger.drop(claim.name);
  }

  /** Lets go of all that it has, or of all on one element. */
  releaseAll(element?: Element): void {
    for (const claim of element ? (ledgerOf(element)?.claims.values() ?? []) : this.#held)
      this.wish(claim);
  }
}

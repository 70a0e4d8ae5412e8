// Changes of options. They go to the running effect and never to the markup, so all can be undone.
import { toKebabCase } from '../dom/case.js';
import { assign } from '../options/option.js';
import { readOption } from '../options/read-option.js';
import { confine } from '../runtime/confinement.feature.js';
import type { Host } from '../runtime/host.js';
import { immodestAmong } from '../runtime/modest-selectors.js';
import { explain } from './diagnoses/warnings.js';
import { hostOf, withdrawWarnings, type Entry } from './entries.js';
import { doubtAbout, refusalOfName } from './typed-names.js';

export class Edits {
  readonly #undos: (() => void)[] = [];
  readonly #hosts = new Set<Host>();
  /** The names of the options that have been changed, by the effect's own options. */
  readonly #changed = new WeakMap<object, string[]>();

  /** With no text, the option has its default again. Gives what is wrong with the text, if anything. */
  set(entry: Entry, name: string, text: string): string | undefined {
    const { effect, form } = entry;
    const given = entry.given;
    let complaint: string | undefined;
    const complain = (message: string): unknown => (complaint ??= message);
    const read = {
      [name]: readOption(effect.options[name], toKebabCase(name), text || undefined, complain),
    };
    if (text && (form === 'attribute' || form === 'class')) {
      immodestAmong(effect.options, read, complain);
      confine(effect, read, complain);
    }
    if (text) complaint ??= refusalOfName(entry, name, text);
    const host = hostOf(entry);
    if (complaint || !host) return complaint && explain(complaint, entry, text).message;

    const before = Object.hasOwn(given, name) ? given[name] : undefined;
    assign(given, name, read[name]);
    const after = given[name];
    // What the page has set since is not ours to undo.
    this.#undos.unshift(() => given[name] === after && assign(given, name, before));
    this.#undos.unshift(withdrawWarnings(entry, toKebabCase(name)));
    this.#hosts.add(host);
    this.#changed.set(given, [...(this.#changed.get(given) ?? []), toKebabCase(name)]);
    host.apply();
    return doubtAbout(host, name);
  }

  changedIn({ given }: Entry): string[] {
    return this.#changed.get(given) ?? [];
  }

  undoAll(): void {
    for (const undo of this.#undos) undo();
    for (const host of this.#hosts) host.apply();
  }
}

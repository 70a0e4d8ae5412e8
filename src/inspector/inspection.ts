// What the panel shows, and what it can be asked to do.
import { toKebabCase } from '../dom/case.js';
import { native } from '../dom/native.js';
import { isSame } from '../values/signal.js';
import { diagnose } from './diagnoses/diagnose.js';
import { grouped, type Problem } from './diagnoses/problem.js';
import { Edits } from './edits.js';
import { hostOf, listEntries, warningsOf, type Entry } from './entries.js';
import { Speed } from './speed.js';

/** An effect that has not started this many ms after the page has loaded never will. */
const PATIENCE = 2500;

export class Inspection {
  entries: Entry[] = [];
  problems: Problem[][] = [];
  /** The element that is outlined. It may have no effect. */
  outlined?: Element;
  notice = '';
  isFolded = false;
  isOnLeft = false;
  readonly speed = new Speed();
  readonly #edits = new Edits();
  /** What is wrong with the text that was last typed. */
  #complaint?: { name: string; message: string };
  #chosen?: Entry['given'];
  #diagnosed?: unknown[];
  #loadedAt?: number;

  constructor(
    readonly tags: string[],
    readonly onChange: () => void,
  ) {}

  get chosen(): Entry | undefined {
    return this.entries.find(({ given }) => given === this.#chosen);
  }

  /** Reads the effects again. Their problems take longer, so those wait for a change or `isThorough`. */
  refresh(isThorough = false): void {
    const { readyState, styleSheets } = native(document);
    if (readyState === 'complete') this.#loadedAt ??= performance.now();
    const isSettled = performance.now() - this.#loadedAt! > PATIENCE;
    this.entries = listEntries();
    this.speed.apply(this.entries);
    const states = this.entries.map(({ element, given, host }) => [
      given,
      !!host?.isOff,
      !!host?.isReduced,
      warningsOf(element).length,
    ]);
    const inputs = [readyState, isSettled, styleSheets.length, innerWidth, states];
    if (isThorough || !isSame(inputs, this.#diagnosed))
      this.problems = grouped(diagnose(this.entries, this.tags, isSettled));
    this.#diagnosed = inputs;
    this.onChange();
  }

  /** Changes what is shown, or the speed. */
  update(change: () => unknown): void {
    change();
    this.refresh();
  }

  choose(entry: Entry | undefined, element: Element | undefined = entry?.element): void {
    this.#chosen = entry?.given;
    this.outlined = element;
    this.#complaint = undefined;
    this.notice = '';
    this.refresh();
  }

  /** Each time, the next element that has this problem. */
  showNext(group: Problem[]): void {
    const index = group.findIndex(({ element }) => element === this.outlined);
    const { entry, element } = group[(index + 1) % group.length];
    this.choose(entry, element);
    this.scrollTo();
  }

  scrollTo(): void {
    native(this.outlined)?.scrollIntoView({ block: 'center', behavior: 'instant' });
  }

  edit(entry: Entry, name: string, text: string): void {
    const message = this.#edits.set(entry, name, text);
    this.#complaint = message ? { name, message } : undefined;
    this.notice = '';
    this.refresh(true);
  }

  /** Why what was typed for an option was refused: at once, or by the effect as it ran. */
  complaintAbout(entry: Entry, name: string): string | undefined {
    if (this.#complaint?.name === name) return this.#complaint.message;
    const label = toKebabCase(name);
    if (!this.#edits.changedIn(entry).includes(label)) return;
    return this.problems
      .flat()
      .find((problem) => problem.entry?.given === entry.given && problem.option === label)?.message;
  }

  replay(entry: Entry): void {
    native(entry.element).scrollIntoView({ block: 'nearest', behavior: 'instant' });
    this.update(() => hostOf(entry)?.behaviour.commands?.replay?.());
  }

  undoAll(): void {
    this.#edits.undoAll();
    this.speed.restore();
  }
}

import { observeMutations } from '../../dom/tree/mutations.js';
import { childrenOf, isContent } from '../../dom/tree/nodes.js';
import type { Values } from '../../options/option.js';
import { round } from '../../physics/math.js';
import { namesSpring } from '../../physics/settings.js';
import type { Host } from '../../runtime/host.js';
import { settingsOf } from '../../runtime/settings.js';
import { Entrance } from './entrance.js';
import { RevealItem, type MovingState, type RestingState } from './item.js';
import type { options } from './options.js';
import { stepOf, timingOf, type Timing } from './timing.js';

/** The host of a reveal or of a text reveal, which lacks some of these options. */
export type RevealHost = Omit<Host<typeof options, 'progress'>, 'options' | 'given'> & {
  readonly options: Omit<Options, Optional> & Partial<Pick<Options, Optional>>;
};
type Options = Values<typeof options>;
type Optional = 'exit' | 'name' | 'target' | 'stagger';

/** What one reveal brings in. It changes their states, and keeps the reveal's outputs in line. */
export class RevealItems {
  all: RevealItem[] = [];
  isSequencePlaying = false;

  constructor(readonly host: RevealHost) {}

  get progress(): number {
    const { all } = this;
    return all.length ? all.reduce((sum, each) => sum + each.progress, 0) / all.length : 1;
  }

  /** The custom property that gets the progress. */
  get name(): string | undefined {
    const { name, preset } = this.host.options;
    return name ?? (preset === 'none' ? '--reveal' : undefined);
  }

  get timing(): Timing {
    const { duration, easing } = this.host.options;
    const { duration: given, easing: _, ...spring } = settingsOf(this.host);
    if (!namesSpring(spring)) return timingOf({ duration, easing });
    if (spring.bounce !== undefined) return timingOf({ ...spring, duration });
    return { ...timingOf(spring), ...(given !== undefined && { duration }) };
  }

  /** The ms from the start of an item's entrance to its end. */
  get duration(): number {
    return this.timing.duration;
  }

  get hidesWhileWaiting(): boolean {
    return this.host.options.preset !== 'none';
  }

  protected get staggersChildren(): boolean {
    return typeof this.host.options.stagger === 'number';
  }

  /** Finds the items, and lets go of those that have gone. */
  gather(): void {
    const { host, name } = this;
    const { element, options } = host;
    let elements = [element];
    if (this.staggersChildren) {
      // The subtree too: a streamed paragraph is empty when it arrives.
      host.use('children', 0, () =>
        observeMutations(element, { childList: true, subtree: true }, host.apply),
      );
      elements = childrenOf(element).filter(isContent);
    }
    const known = new Map(this.all.map((item) => [item.element, item]));
    this.all = elements.map(
      (each) => known.get(each) ?? new RevealItem(host, each, () => this.hidesWhileWaiting),
    );
    for (const each of elements) known.delete(each);
    for (const gone of known.values()) {
      gone.release();
      if (name) host.styles.set(gone.element, name);
    }
    if (!name) return;
    host.use('name', [name, options.stagger], () => () => {
      host.write(name);
      for (const item of this.all) host.styles.set(item.element, name);
    });
  }

  delayOf(index: number, count = this.all.length): number {
    const { delay, stagger } = this.host.options;
    return delay + Math.max(index, 0) * stepOf(stagger || 0, count);
  }

  /** Only reads. */
  createEntrance({ element }: RevealItem): Entrance {
    const { preset, distance } = this.host.options;
    const { timing } = this;
    return new Entrance(this.host, element, { option: 'preset', preset, distance, timing });
  }

  /** Ends any motion of an item. */
  rest(item: RevealItem, state: RestingState, isQuiet = false): void {
    const { entrance, isRevealed } = item;
    item.setState(state);
    if (!isQuiet) this.#announce(item, isRevealed);
    this.draw(item);
    if (entrance) this.pace();
  }

  /** Shows an item, without taking that for its having been in view. */
  force(item: RevealItem, isQuiet?: boolean): void {
    this.rest(item, item.wasSeen ? 'shown' : 'forced', isQuiet);
  }

  move(item: RevealItem, state: MovingState, entrance: Entrance): void {
    const { isRevealed } = item;
    item.setState(state, entrance);
    if (state !== 'seeking') this.pace();
    this.#announce(item, isRevealed);
  }

  release(): void {
    for (const item of this.all.splice(0)) item.release();
  }

  /** Keeps `data-moving` true, and asks for frames only if someone needs the progress. */
  pace(): void {
    const { host } = this;
    let isMoving = false;
    for (const { entrance, state } of this.all) {
      if (!entrance) continue;
      isMoving ||= state !== 'seeking' || this.isSequencePlaying;
      entrance.playhead.watched = !!this.name || host.channels.progress.isWatched;
      entrance.playhead.moveTo(host.clock);
    }
    host.setMoving(isMoving);
  }

  draw(item: RevealItem): void {
    const { host, name } = this;
    const isChild = item.element !== host.element;
    if (name && isChild) host.styles.set(item.element, name, round(item.progress));
    if (name && (!isChild || host.options.target)) host.write(name, round(this.progress));
    host.channels.progress.notify();
  }

  #announce({ isRevealed, element }: RevealItem, wasRevealed: boolean): void {
    if (isRevealed !== wasRevealed)
      this.host.emit(isRevealed ? 'reveal' : 'conceal', undefined, element);
  }
}

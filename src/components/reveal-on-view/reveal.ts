import { features, isAwaited } from '../../dom/feature-registry.js';
import { native } from '../../dom/native.js';
import { DELAYED, REVEAL_DEFAULTS, STAGGER, TIMEKEEPER, WAITING } from '../../dom/tree/marks.js';
import { rootOf } from '../../dom/tree/nodes.js';
import { mustShow, watchUrgency } from '../../dom/view/urgency.js';
import type { Values } from '../../options/option.js';
import type { Behaviour, Needs } from '../../runtime/effect.js';
import { Host } from '../../runtime/host.js';
import { useView } from './by-view.js';
import { type EntranceClass, Entrance } from './entrance.js';
import { adoptHidingStyles, REVEALED, RevealItem } from './item.js';
import type { options } from './options.js';
import { type Look, builtInLookOf, builtInNamed, isReserved } from './presets.js';
import { tweenTiming, type Timing } from './timing.js';

/** The host of a reveal or of a text reveal, which lacks some of these options. */
export type RevealHost = Omit<Host<typeof options, 'progress'>, 'options' | 'given'> & {
  readonly options: Omit<Options, Optional> & Partial<Pick<Options, Optional>>;
};
type Options = Values<typeof options>;
type Optional = 'exit' | 'name' | 'target' | 'stagger';

/** Brings its element in as pieces, and not whole. */
export interface Pieces {
  /** It is to be seen while it waits, as its pieces show their start. */
  readonly showsWhileWaiting: boolean;
  /** The ms from the start of the first piece's entrance to the end of the last one's. */
  readonly duration: number;
  /** That of a preset that only pieces have. */
  readonly ownLook?: Look;
  apply(): void;
  createEntrance(Kind: EntranceClass, look: Look): Entrance;
  /** The item's state or progress has changed. */
  draw(item: RevealItem): void;
}

/** Changes the states of what it brings in, and keeps its outputs in line. A page may have thousands. */
export class Reveal implements Behaviour {
  items: RevealItem[] = [];
  pieces?: Pieces;
  /** While scrolling plays it, the share of the way. */
  scrubbed?: number;
  /** What moves its time. A sequence or scrolling may be playing it, or holding it at a moment. */
  driver: 'none' | 'view' | 'playing' | 'holding' = 'none';
  readonly commands = { replay: () => features.driver?.replay(this) };

  constructor(readonly host: RevealHost) {
    host.channels.progress.read = () => this.progress;
    host.channels.progress.onDemand = () => (features.driver ? this.pace() : host.apply());
  }

  get progress(): number {
    const { items, scrubbed } = this;
    const sum = items.reduce((sum, each) => sum + each.progress, 0);
    return scrubbed ?? (items.length ? sum / items.length : 1);
  }

  /** The custom property that gets the progress. */
  get name(): string | undefined {
    const { name, preset } = this.host.options;
    return name ?? (preset === 'none' ? '--reveal' : undefined);
  }

  get timing(): Timing {
    const { duration, easing } = this.host.options;
    return features.springEntrance?.timingFor(this.host, duration) ?? tweenTiming(duration, easing);
  }

  onControl(): void {
    isAwaited('driver');
  }

  needs(): Needs {
    const { element, channels, options } = this.host;
    const isIn = (selector: string): unknown => native(element).closest(selector);
    const isDriven = !!(this.name || channels.progress.isWatched || isIn(TIMEKEEPER));
    // A driver may ask for its look at any moment, and so cannot wait for the file.
    const mayBeOwn = isDriven || !(builtInNamed(options.preset) ?? this.pieces?.ownLook);
    return [
      isDriven && 'driver',
      mayBeOwn && !isReserved(options.preset) && 'keyframes',
      !!isIn(`[${REVEAL_DEFAULTS}]`) && 'defaults',
      !!isIn(`[${STAGGER}*="{"]`) && 'stagger',
      !!isIn(`:is(${DELAYED}) *`) && 'nesting',
    ];
  }

  apply(): void {
    const { host, pieces } = this;
    // What the visitor may have seen is not hidden until it is known to be out of view.
    const isLate = host.adapter.isLate && this.items.every(({ state }) => state === 'unknown');
    pieces?.apply();
    this.items = features.stagger?.gather(this) ?? [this.items[0] ?? new RevealItem(host.element)];
    features.driver?.useName(this);
    if (host.isOff || host.isReduced) {
      this.driver = 'none';
      for (const item of this.items) this.force(item, host.isOff);
    } else {
      host.use('urgency', 0, () => watchUrgency(rootOf(host.element), this.showNow));
      for (const item of this.items)
        if (item.state === 'waiting' || (item.state === 'unknown' && !isLate))
          this.setState(item, 'waiting');
      if (!features.scrub?.useScrolling(this) && !features.driver?.useSequence(this)) useView(this);
    }
    this.pace();
    for (const item of this.items) this.draw(item);
  }

  destroy(): void {
    for (const item of this.items.splice(0)) item.entrance?.cancel();
  }

  readonly showNow = (event: Event): void => {
    for (const item of this.items) {
      if (!mustShow(event, item.element)) continue;
      if (item.state !== 'exempt') this.setState(item, 'shown');
      if (this.host.options.once) item.unwatch();
    }
  };

  /** Only reads. */
  createEntrance(item: RevealItem): Entrance {
    const { host, pieces, timing } = this;
    const { element } = item;
    const { preset, distance } = host.options;
    const Kind: EntranceClass = features.driver?.Entrance ?? Entrance;
    const look =
      pieces?.ownLook ??
      features.keyframes?.lookOf(host, element, 'preset', preset, distance) ??
      builtInLookOf(element, preset, distance)!;
    const entrance =
      pieces?.createEntrance(Kind, look) ?? new Kind(element, { look, timing }, host);
    entrance.onMove = () => this.draw(item);
    return entrance;
  }

  /** Ends any other entrance, and sets the markers that go with the state. A quiet change has no event. */
  setState(
    item: RevealItem,
    state: RevealItem['state'],
    entrance?: Entrance,
    isQuiet?: boolean,
  ): void {
    const { host, pieces } = this;
    const { element, isRevealed, entrance: previous } = item;
    const isHidden =
      state === 'waiting' && host.options.preset !== 'none' && !pieces?.showsWhileWaiting;
    if (entrance !== previous) previous?.cancel();
    item.entrance = entrance;
    item.state = state;
    adoptHidingStyles(element);
    host.styles.mark(element, WAITING, isHidden);
    host.styles.mark(element, REVEALED, item.isRevealed);
    if (entrance && state !== 'seeking') this.pace();
    if (!isQuiet && item.isRevealed !== isRevealed)
      host.emit(isRevealed ? 'conceal' : 'reveal', undefined, element);
    this.draw(item);
    if (previous && !entrance) this.pace();
  }

  /** Shows an item, without taking that for its having been in view. */
  force(item: RevealItem, isQuiet?: boolean): void {
    this.setState(item, item.wasSeen ? 'shown' : 'forced', undefined, isQuiet);
  }

  /** Keeps `data-moving` true. */
  pace(): void {
    features.driver?.pace(this);
    this.host.setMoving(this.driver !== 'holding' && this.items.some(({ entrance }) => entrance));
  }

  draw(item: RevealItem): void {
    this.pieces?.draw(item);
    features.driver?.writeProgress(this, item);
    this.host.channels.progress.notify();
  }
}

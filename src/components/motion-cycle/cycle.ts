import { features } from '../../dom/feature-registry.js';
import { native } from '../../dom/native.js';
import { gradientOf } from '../../dom/styles/text-gradient.js';
import { listen, type Stop } from '../../dom/subscriptions.js';
import { isLoaded } from '../../dom/tree/load.js';
import { TIMEKEEPER } from '../../dom/tree/marks.js';
import { childrenOf } from '../../dom/tree/nodes.js';
import { realCountdown } from '../../frame/countdown.js';
import type { Commands } from '../../runtime/commands.js';
import type { Behaviour, Needs } from '../../runtime/effect.js';
import type { Host } from '../../runtime/host.js';
import { announceCommands } from '../../runtime/hosts.js';
import { focusedIn, TurnTimer } from '../../wiring/turn-timer.js';
import type { Entrance } from '../reveal-on-view/entrance.js';
import { builtInNamed, isReserved } from '../reveal-on-view/presets.js';
import { crossingOf, fadeOf, lookOf } from './crossing.js';
import type { Fit } from './fit.feature.js';
import { useLayout } from './layout.js';
import type { options } from './options.js';

export type CycleHost = Host<typeof options, 'page'>;

/** Buttons count in px, and take places that are too close for one. */
const PAGE_LENGTH = 100;
const NEVER_SHOWN = '[hidden],br,script,style,template';
const LIVE_REGION = '[aria-live],[role=status],[role=alert],[role=log]';
const CONTROL = 'a[href],button,input,select,textarea,[tabindex]';

export class Cycle implements Behaviour {
  readonly commands: Commands = {
    isPaused: () => this.#timer.isPaused || this.#hasEnded,
    play: () => this.#play(),
    pause: () => this.#timer.setPaused(true),
    pages: {
      goesRound: true,
      places: () => this.#children.map((_, page) => page * PAGE_LENGTH),
      position: () => this.#page * PAGE_LENGTH,
      heading: () => this.#page * PAGE_LENGTH,
      goTo: (place) => this.#turnTo(place / PAGE_LENGTH),
    },
  };
  readonly #host: CycleHost;
  readonly #timer: TurnTimer;
  /** The element's own, unless it is the tag. */
  readonly #display?: string;
  #children: HTMLElement[] = [];
  #page = 0;
  /** How often it has come to its last child. */
  #rounds = 0;
  /** By the child that each moves. */
  readonly #entrances = new Map<Element, Entrance>();
  #fit?: Fit;

  constructor(host: CycleHost) {
    this.#host = host;
    this.#timer = new TurnTimer(host, {
      countdown: (ms, onEnd) =>
        features.clocked?.countdown(host, ms, onEnd) ?? realCountdown(ms, onEnd),
      mustWait: () => this.#children.length < 2 || this.#hasEnded,
      onDue: () => this.#turnTo((this.#page + 1) % this.#children.length),
    });
    if (host.adapter.shadow) return;
    // Now, as `apply` may have to wait for a feature.
    this.#display = getComputedStyle(host.element).display;
    useLayout(host, this.#display);
  }

  get #hasEnded(): boolean {
    return this.#rounds > this.#host.options.repeat;
  }

  /** Under a clock that has stopped, a turn by a button would never end. */
  get #isStill(): boolean {
    return this.#host.isReduced || this.#host.clock?.rate === 0;
  }

  needs(): Needs {
    const { element, options } = this.#host;
    const isTimed = !!native(element).closest(TIMEKEEPER);
    return [
      isTimed && 'driver',
      isTimed && 'clocked',
      // An effect inside a later child has to wait for that child's turn.
      !!native(element).querySelector(':scope>*+* *') && 'nesting',
      !builtInNamed(options.preset) && !isReserved(options.preset) && 'keyframes',
    ];
  }

  apply(): void {
    const host = this.#host;
    const { element, options, styles } = host;
    if (this.#display !== undefined) useLayout(host, this.#display);
    host.use('children', 0, () => this.#watchChildren());
    if (native(element).closest(LIVE_REGION)) styles.mark(element, 'aria-live=off', true);
    if (options.fit) (this.#fit ??= features.fit?.create(host, this.#report))?.apply();
    if (host.isOff || host.isReduced) this.#stop();
    if (host.isOff) this.#page = this.#rounds = 0;
    features.clocked?.pace(host, this.#entrances.values());
    this.#timer.apply(options.interval);
    this.#gather();
    host.use('preset', options.preset, () =>
      isLoaded() ? this.#checkPreset() : listen(window, 'load', () => this.#checkPreset()),
    );
  }

  destroy(): void {
    this.#stop();
  }

  /** An unknown name warns now, and not only at the first turn. */
  #checkPreset(): void {
    const [first] = this.#children;
    if (first && !builtInNamed(this.#host.options.preset)) lookOf(this.#host, first);
  }

  #watchChildren(): Stop {
    const { element } = this.#host;
    const observer = new MutationObserver(() => this.#gather());
    observer.observe(element, { childList: true, subtree: true, attributeFilter: ['hidden'] });
    return () => observer.disconnect();
  }

  /** Finds its children. If the one on show has gone, the next takes its place. */
  #gather(): void {
    const { element, styles, isOff } = this.#host;
    const before = this.#children;
    const children = childrenOf(element).filter((child) => !native(child).matches(NEVER_SHOWN));
    const shown = before[this.#page];
    const heir = before.slice(this.#page).find((child) => children.includes(child));
    this.#children = children;
    this.#page = heir && !isOff ? children.indexOf(heir) : 0;
    for (const child of before.filter((each) => !children.includes(each))) {
      this.#entrances.get(child)?.finish();
      styles.mark(child, 'data-current');
      styles.mark(child, 'inert');
    }
    if (children[this.#page] !== shown) {
      // It may still be fading out.
      this.#entrances.get(children[this.#page])?.finish();
      this.#timer.restart();
    }
    this.#mark();
    this.#announce();
  }

  #mark(): void {
    const { styles } = this.#host;
    this.#children.forEach((child, page) => {
      styles.mark(child, 'data-current', page === this.#page);
      styles.mark(child, 'inert', page !== this.#page);
    });
  }

  /** Comes last, as a listener may change anything. */
  #announce(): void {
    this.#timer.review();
    announceCommands();
    this.#host.channels.page.set(this.#page);
  }

  #turnTo(page: number): void {
    const host = this.#host;
    const going = this.#children[this.#page];
    const coming = this.#children[page];
    this.#timer.restart();
    if (!coming || coming === going) return;
    const fade = fadeOf(going);
    const focused = focusedIn(going);
    const startFit = this.#isStill ? undefined : this.#fit?.prepare(coming);
    for (const child of [coming, going]) {
      this.#entrances.get(child)?.cancel();
      this.#entrances.delete(child);
    }
    this.#page = page;
    if (page === this.#children.length - 1) this.#rounds++;
    this.#mark();
    startFit?.();
    // A gradient that shows through the text around it can neither fade nor move with a child.
    if (!this.#isStill && !gradientOf(host.element)) {
      const [entrance, exit] = crossingOf(host, coming, going, fade);
      this.#start(going, exit);
      this.#start(coming, entrance);
    }
    // A button inside a child has just put itself out of reach.
    if (focused) this.#handFocus(focused, coming);
    this.#report();
    this.#announce();
  }

  #start(child: Element, entrance?: Entrance): void {
    if (!entrance) return;
    this.#entrances.set(child, entrance);
    entrance.onEnd = () => {
      if (this.#entrances.get(child) === entrance) this.#entrances.delete(child);
      this.#report();
    };
    entrance.play(0);
  }

  #handFocus(focused: HTMLElement, coming: HTMLElement): void {
    native(focused).blur();
    native(native(coming).querySelector<HTMLElement>(CONTROL) ?? coming).focus({
      preventScroll: true,
    });
  }

  /** After its last round, it starts over. */
  #play(): void {
    if (this.#hasEnded && !this.#host.isReduced) {
      this.#rounds = 0;
      this.#turnTo(0);
    }
    this.#timer.setPaused(false);
  }

  #stop(): void {
    for (const entrance of [...this.#entrances.values()]) entrance.finish();
    this.#fit?.stop();
  }

  readonly #report = (): void => {
    this.#host.setMoving(this.#entrances.size > 0 || !!this.#fit?.isMoving);
  };
}

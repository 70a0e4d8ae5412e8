import { native } from '../../dom/native.js';
import { adopt, unanchored } from '../../dom/styles/sheets.js';
import type { Stop } from '../../dom/subscriptions.js';
import { rootOf } from '../../dom/tree/nodes.js';
import type { Watch } from '../../dom/view/intersections.js';
import type { HostOf } from '../../runtime/host.js';
import type { Entrance } from './entrance.js';

/** Marks content that is hidden until its entrance. */
export const WAITING = 'data-sw-waiting';
/** Only on screen, so that everything prints. */
const HIDDEN = `@media screen{[${WAITING}]{opacity:0!important}}`;
const REVEALED = 'data-revealed';
const ENTERING = `[data-moving][${REVEALED}],[data-moving]>[${REVEALED}]`;
const STYLES = HIDDEN + /* @__PURE__ */ unanchored(ENTERING);

const styled = new WeakSet<Node>();

/** It is far away, so a morph that wipes the marker shows nobody anything. */
export function hideUntilStarted(element: Element): Stop {
  const root = rootOf(element);
  // Looking through a root's sheets takes longer than all the rest of waiting.
  if (!styled.has(root)) adopt(root, STYLES);
  styled.add(root);
  native(element).setAttribute(WAITING, '');
  return () => native(element).removeAttribute(WAITING);
}

export type RestingState =
  /** It is not known yet whether the visitor has already been shown it. */
  | 'unknown'
  | 'waiting'
  /** It has been in view. */
  | 'shown'
  /** Shown, but not for having been in view: motion is off, or its sequence has passed it. */
  | 'forced'
  /** The visitor saw it before the script came, so it sits out its first turn in a sequence. */
  | 'exempt';

/** In these it has an entrance. A sequence holds one that is `seeking` at a moment. */
export type MovingState = 'entering' | 'leaving' | 'seeking';

/** One element that is revealed: the tag itself or, with `stagger`, one of its children. */
export class RevealItem {
  state: RestingState | MovingState = 'unknown';
  entrance?: Entrance;
  watch?: Watch;

  constructor(
    readonly host: HostOf,
    readonly element: HTMLElement,
    /** Whether it is hidden while it waits. */
    readonly hides: () => boolean,
  ) {}

  get isRevealed(): boolean {
    return this.state !== 'unknown' && this.state !== 'waiting' && this.state !== 'leaving';
  }

  get wasSeen(): boolean {
    return this.state === 'entering' || this.state === 'shown' || this.state === 'leaving';
  }

  get progress(): number {
    return this.entrance?.progress ?? Number(this.state !== 'waiting');
  }

  /** Ends any other entrance, and sets the markers that go with the state. */
  setState(state: RestingState | MovingState, entrance?: Entrance): void {
    const { host, element } = this;
    const isHidden = state === 'waiting' && this.hides();
    if (entrance !== this.entrance) this.entrance?.cancel();
    this.entrance = entrance;
    this.state = state;
    if (isHidden) adopt(rootOf(element), STYLES);
    host.styles.mark(element, WAITING, isHidden);
    host.styles.mark(element, REVEALED, this.isRevealed);
  }

  unwatch(): void {
    this.watch?.stop();
    this.watch = undefined;
  }

  release(): void {
    this.unwatch();
    this.setState('unknown');
    for (const marker of [WAITING, REVEALED]) this.host.styles.mark(this.element, marker);
  }
}

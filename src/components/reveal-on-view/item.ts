import { native } from '../../dom/native.js';
import { adopt, unanchored } from '../../dom/styles/sheets.js';
import type { Stop } from '../../dom/subscriptions.js';
import { HIDE_WAITING, WAITING } from '../../dom/tree/marks.js';
import { rootOf } from '../../dom/tree/nodes.js';
import type { Watch } from '../../dom/view/intersections.js';
import type { Entrance } from './entrance.js';

export const REVEALED = 'data-revealed';
const ENTERING = `[data-moving][${REVEALED}],[data-moving]>[${REVEALED}]`;
/** What cannot be seen takes no click. */
const UNTOUCHABLE = `[${WAITING}=""]:not(:focus-within){pointer-events:none!important}`;
const STYLES = HIDE_WAITING + UNTOUCHABLE + /* @__PURE__ */ unanchored(ENTERING);

const styled = new WeakSet<Node>();

export function adoptHidingStyles(element: Element): void {
  const root = rootOf(element);
  // Looking through a root's sheets takes longer than all the rest of waiting.
  if (!styled.has(root)) adopt(root, STYLES);
  styled.add(root);
}

/** It is far away, so a morph that wipes the marker shows nobody anything. */
export function hideUntilStarted(element: Element): Stop {
  adoptHidingStyles(element);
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

  constructor(readonly element: HTMLElement) {}

  get isRevealed(): boolean {
    return this.state !== 'unknown' && this.state !== 'waiting' && this.state !== 'leaving';
  }

  get wasSeen(): boolean {
    return this.state === 'entering' || this.state === 'shown' || this.state === 'leaving';
  }

  get progress(): number {
    return this.entrance?.progress ?? Number(this.state !== 'waiting');
  }

  unwatch(): void {
    this.watch?.stop();
    this.watch = undefined;
  }
}

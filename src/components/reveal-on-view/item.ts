import { adopt, unanchored } from '../../dom/styles/sheets.js';
import { rootOf } from '../../dom/tree/nodes.js';
import type { Watch } from '../../dom/view/intersections.js';
import type { HostOf } from '../../runtime/host.js';
import type { Entrance } from './entrance.js';
import { WAITING } from './presets.js';

/** Only on screen, so that everything prints. */
const HIDDEN = `@media screen{[${WAITING}]{opacity:0!important}}`;
const REVEALED = 'data-revealed';
const ENTERING = `[data-moving][${REVEALED}],[data-moving]>[${REVEALED}]`;
const STYLES = HIDDEN + /* @__PURE__ */ unanchored(ENTERING);

/** One element that is revealed: the tag itself or, with `stagger`, one of its children. */
export class Subject {
  /** Nothing until it is known whether the visitor has already seen it. */
  isRevealed?: boolean;
  /** It has been in view, and was not merely shown because motion was off. */
  wasSeen = false;
  /** It stays shown, whatever its sequence says. */
  sitsOut = false;
  entrance?: Entrance;
  watch?: Watch;

  constructor(
    readonly host: HostOf,
    readonly element: HTMLElement,
  ) {}

  get progress(): number {
    return this.entrance?.progress ?? Number(this.isRevealed ?? true);
  }

  setHidden(isHidden: boolean): void {
    if (isHidden) adopt(rootOf(this.element), STYLES);
    this.host.styles.mark(this.element, WAITING, isHidden);
  }

  /** Sets `data-revealed`, and tells of a change. */
  setRevealed(isRevealed: boolean, isQuiet = false): void {
    const was = this.isRevealed;
    this.isRevealed = isRevealed;
    this.host.styles.mark(this.element, REVEALED, isRevealed);
    if (isRevealed !== !!was && !isQuiet)
      this.host.emit(isRevealed ? 'reveal' : 'conceal', undefined, this.element);
  }

  endEntrance(): void {
    this.entrance?.cancel();
    this.entrance = undefined;
  }

  unwatch(): void {
    this.watch?.stop();
    this.watch = undefined;
  }

  release(): void {
    this.unwatch();
    this.endEntrance();
    this.setHidden(false);
    this.setRevealed(false, true);
    for (const marker of [WAITING, REVEALED]) this.host.styles.mark(this.element, marker);
  }
}

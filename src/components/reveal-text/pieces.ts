import { lookUp } from '../../checks/keyword.js';
import { batch, writeLater } from '../../dom/batch.js';
import { features } from '../../dom/feature-registry.js';
import { watchSize } from '../../dom/layout/resizes.js';
import { stepQuietly, type Steps, runInLockstep } from '../../dom/lockstep.js';
import { native, pageOf } from '../../dom/native.js';
import { watchRestyles } from '../../dom/styles/restyles.js';
import { gradientOf } from '../../dom/styles/text-gradient.js';
import { listen, stopAll, type Stop } from '../../dom/subscriptions.js';
import { findUp, parentOf } from '../../dom/tree/nodes.js';
import { isSwapped, TextSwap } from '../../dom/tree/text-swap.js';
import { round } from '../../physics/math.js';
import type { Host } from '../../runtime/host.js';
import type { EntranceClass } from '../reveal-on-view/entrance.js';
import type { RevealItem } from '../reveal-on-view/item.js';
import type { Look } from '../reveal-on-view/presets.js';
import { Reveal, type Pieces } from '../reveal-on-view/reveal.js';
import type { Timing } from '../reveal-on-view/timing.js';
import { stepOf } from '../reveal-on-view/turns.js';
import { inPieces, type Splittable, type TextEntrance } from './entrance.js';
import { countOf } from './fragments.js';
import type { options } from './options.js';
import { countPieces, split, type Piece } from './split.js';

export type TextHost = Host<typeof options, 'progress'>;

const STAGGERS = { words: 40, lines: 90, letters: 20 };

const TEXT_PRESETS: Record<string, Look> = {
  type: { layers: [[{ offset: 0, opacity: 0, easing: 'step-end' }]] },
  dim: { layers: [[{ offset: 0, opacity: 0.2 }]] },
  scramble: { layers: [[{ offset: 0, opacity: 0 }]] },
};

/** The texts whose entrances have been prepared in this batch. They are split together. */
const dueToSplit = new Set<TextPieces>();

/** The pieces of a reveal's text. It is split only while they have to be seen. */
export class TextPieces implements Pieces, Splittable {
  showsWhileWaiting = false;
  /** The author has an entrance of the same name as our preset. */
  #isOverruled = false;
  #swap?: TextSwap;
  #pieces?: Piece[];
  /** The number of places, when it was last known. */
  #count?: number;
  #unwatchLayout?: Stop;
  /** Holds the pieces at their start, while it waits split. */
  #still?: TextEntrance;

  constructor(
    readonly host: TextHost,
    readonly reveal: Reveal,
  ) {}

  get duration(): number {
    const count = (this.#count ??= countPieces(this.host.element, this.host.options.by));
    return this.stepFor(count) * (count - 1) + this.#timing.duration;
  }

  get ownLook(): Look | undefined {
    return this.#isOverruled ? undefined : lookUp(TEXT_PRESETS, this.host.options.preset);
  }

  get #timing(): Timing {
    const { timing } = this.reveal;
    // Next to nothing, so that the last piece is there when the entrance ends.
    return this.ownLook === TEXT_PRESETS.type ? { ...timing, duration: 1 } : timing;
  }

  apply(): void {
    const { host } = this;
    const { element, options } = host;
    this.#isOverruled =
      options.preset in TEXT_PRESETS &&
      !!features.keyframes?.ownLookOf(host, element, options.preset);
    // An ancestor's gradient would show through the hidden text.
    this.showsWhileWaiting =
      options.preset === 'none' ||
      this.ownLook === TEXT_PRESETS.dim ||
      !!gradientOf(parentOf(element));
    features.scramble?.useFrames(this);
    host.use('text', 0, () => {
      const swap = (this.#swap = new TextSwap(element, this.#splitAgain));
      return () => {
        this.#endStill();
        this.#rest();
        swap.stop();
        this.#swap = undefined;
      };
    });
    host.use('pieces', [options.by, options.preset, options.stagger], () => this.#splitAgain());
  }

  createEntrance(Kind: EntranceClass, look: Look): TextEntrance {
    const { host } = this;
    const entrance = new (inPieces(Kind))(host.element, { look, timing: this.#timing }, host);
    entrance.text = this;
    dueToSplit.add(this);
    // Its entrance may never start.
    writeLater(() => {
      dueToSplit.delete(this);
      for (const item of this.reveal.items) this.draw(item);
    });
    return entrance;
  }

  draw(item: RevealItem): void {
    const { name } = this.reveal;
    const isStill = item.state === 'waiting' && this.showsWhileWaiting;
    if (isStill && !this.#still) batch.read(this.#prepareStill);
    if (!isStill) this.#endStill();
    const entrance = (item.entrance as TextEntrance | undefined) ?? this.#still;
    if (!entrance) return this.#rest();
    features.scramble?.draw(this, entrance);
    if (!name) return;
    const ease = features.driver!.easeOf(this.#timing);
    entrance.forEachPiece((piece, share) =>
      native(piece).style.setProperty(name, `${round(share && ease(share))}`),
    );
  }

  pieces(): Piece[] {
    if (!this.#pieces) {
      const due = [...dueToSplit.add(this)].filter((each) => !each.#pieces && each.#swap);
      dueToSplit.clear();
      runInLockstep(due.map((each) => each.#split()));
    }
    return this.#pieces ?? [];
  }

  *#split(): Steps {
    const { element, options } = this.host;
    const swap = this.#swap!;
    // The new watch first: to observe a box afresh, while its resize is being reported, is an error.
    const unwatch = this.#unwatchLayout;
    this.#unwatchLayout = this.#watchLayout();
    unwatch?.();
    // Another effect may show text of its own here.
    const isTaken = isSwapped(element, 1);
    const pieces = isTaken ? undefined : yield* stepQuietly(swap, split(element, options.by, swap));
    this.#count = countOf(pieces);
    this.#pieces = pieces?.length ? pieces : [{ element, index: 0 }];
  }

  stepFor(count: number): number {
    const { by, stagger = STAGGERS[by] } = this.host.options;
    return this.ownLook === TEXT_PRESETS.type ? stagger : stepOf(stagger, count);
  }

  readonly #prepareStill = (): void => {
    const [item] = this.reveal.items;
    const isStill = (): boolean =>
      !!this.#swap && !this.#still && item?.state === 'waiting' && this.showsWhileWaiting;
    if (!isStill()) return;
    const still = this.reveal.createEntrance(item) as TextEntrance;
    batch.write(() => {
      if (!isStill()) return;
      (this.#still = still).hold();
      this.draw(item);
    });
  };

  #endStill(): void {
    this.#still?.cancel();
    this.#still = undefined;
  }

  #rest(): void {
    this.#unwatchLayout?.();
    this.#unwatchLayout = undefined;
    this.#join();
  }

  #join(): void {
    if (!this.#pieces) return;
    this.#pieces = undefined;
    this.#swap?.quietly(() => this.#swap!.restore());
  }

  readonly #splitAgain = (): void => {
    const [item] = this.reveal.items;
    const before = this.#count;
    this.#join();
    this.#endStill();
    this.#count = undefined;
    if (!item) return;
    (item.entrance as TextEntrance | undefined)?.takeNewPieces();
    this.reveal.draw(item);
    // A sequence has to know its new length.
    if (before !== undefined && before !== this.#count) this.host.apply();
  };

  #watchLayout(): Stop {
    const { element } = this.host;
    const block = findUp(
      element,
      (each) => !/^(inline|contents)$/.test(getComputedStyle(each).display) && each,
    );
    const { clientWidth, clientHeight } = native(block ?? element);
    const onResize = (): unknown =>
      (native(block!).clientWidth === clientWidth &&
        native(block!).clientHeight === clientHeight) ||
      this.#splitAgain();
    return stopAll(
      block && watchSize(block, onResize),
      listen(pageOf(element).fonts, 'loadingdone', this.#splitAgain),
      watchRestyles(element, this.#splitAgain),
    );
  }
}

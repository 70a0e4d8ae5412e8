import { batch } from '../../dom/batch.js';
import { native } from '../../dom/native.js';
import { CAPTURE, listen, shared, stopAll } from '../../dom/subscriptions.js';
import { observeMutations } from '../../dom/tree/mutations.js';
import { childrenOf, isContent, rootOf, windowOf, type Root } from '../../dom/tree/nodes.js';
import type { Sight } from '../../dom/view/sight.js';
import { watchVisibility } from '../../dom/view/visibility.js';
import { round } from '../../physics/math.js';
import { namesSpring } from '../../physics/settings.js';
import type { Behaviour, Effect } from '../../runtime/effect.js';
import type { Host } from '../../runtime/host.js';
import { settingsOf } from '../../runtime/settings.js';
import { useConductor } from '../../wiring/conductor.js';
import { Entrance } from './entrance.js';
import { enterWith } from './groups.js';
import { Subject } from './item.js';
import { options } from './options.js';
import { lookOf } from './presets.js';
import { stepOf, timingOf, type Timing } from './timing.js';

type RevealHost = Host<typeof options, 'progress'>;

/** Hears when something takes focus, and when the page is about to be printed. */
const watchUrgency = /* @__PURE__ */ shared<Root, Event>((root, emit) =>
  stopAll(listen(root, 'focusin', emit, CAPTURE), listen(windowOf(root), 'beforeprint', emit)),
);

function isOnScreen(element: Element): boolean {
  const { top, bottom } = native(element).getBoundingClientRect();
  return bottom > 0 && top < innerHeight;
}

/** A class and not a closure, because a page may have thousands. */
class Reveal implements Behaviour {
  readonly #host: RevealHost;
  #subjects: Subject[] = [];
  #isSequencePlaying = false;

  constructor(host: RevealHost) {
    this.#host = host;
    const { progress } = host.channels;
    progress.read = () => this.#progress;
    progress.onDemand = () => this.#pace();
  }

  get #progress(): number {
    const subjects = this.#subjects;
    return subjects.length
      ? subjects.reduce((sum, each) => sum + each.progress, 0) / subjects.length
      : 1;
  }

  get #name(): string | undefined {
    const { name, preset } = this.#host.options;
    return name ?? (preset === 'none' ? '--reveal' : undefined);
  }

  get #timing(): Timing {
    const { duration, easing } = this.#host.options;
    const { duration: given, easing: _, ...spring } = settingsOf(this.#host);
    if (!namesSpring(spring)) return timingOf({ duration, easing });
    if (spring.bounce !== undefined) return timingOf({ ...spring, duration });
    return { ...timingOf(spring), ...(given !== undefined && { duration }) };
  }

  apply(): void {
    const host = this.#host;
    const { element, options, isOff, isReduced } = host;
    const { once, exit, threshold, margin, stagger } = options;
    const name = this.#name;
    const isLate =
      host.door.isLate && this.#subjects.every((each) => each.isRevealed === undefined);
    this.#gather();
    if (name) {
      host.use('name', [name, stagger], () => () => {
        host.write(name);
        for (const subject of this.#subjects) host.styles.set(subject.element, name);
      });
    }

    if (isOff || isReduced) {
      for (const subject of this.#subjects) this.#settle(subject, true, isOff);
    } else {
      host.use('urgency', 0, () => watchUrgency(rootOf(element), (event) => this.#hurry(event)));
      const measure = (): number =>
        this.#delayOf(this.#subjects.length - 1) + this.#timing.duration;
      const isConducted = useConductor(host, measure, (ms, isPlaying) => this.#seek(ms, isPlaying));
      for (const subject of this.#subjects) {
        const isWaiting =
          subject.isRevealed === undefined ? !isLate : !subject.isRevealed && !subject.entrance;
        if (isWaiting) this.#settle(subject, false);
      }
      if (!isConducted) {
        host.use(
          'view',
          [once, exit, threshold, margin, name],
          () => () => this.#subjects.forEach((each) => each.unwatch()),
        );
        for (const subject of this.#subjects) this.#watch(subject);
      }
    }
    this.#pace();
    this.#subjects.forEach((subject) => this.#draw(subject));
  }

  destroy(): void {
    for (const subject of this.#subjects.splice(0)) subject.release();
  }

  #gather(): void {
    const host = this.#host;
    const { element } = host;
    let elements = [element];
    if (typeof host.options.stagger === 'number') {
      // The subtree too: a streamed paragraph is empty when it arrives.
      host.use('children', 0, () =>
        observeMutations(element, { childList: true, subtree: true }, host.apply),
      );
      elements = childrenOf(element).filter(isContent);
    }
    const known = new Map(this.#subjects.map((subject) => [subject.element, subject]));
    this.#subjects = elements.map((each) => known.get(each) ?? new Subject(host, each));
    for (const each of elements) known.delete(each);
    for (const gone of known.values()) {
      gone.release();
      if (this.#name) host.styles.set(gone.element, this.#name);
    }
  }

  #watch(subject: Subject): void {
    const { options } = this.#host;
    if (options.once && subject.wasSeen) return;
    const { margin, threshold } = options;
    subject.watch ??= watchVisibility(
      subject.element,
      { margin, threshold, mayBeHeldAway: !!this.#name },
      (sight, isPinned) => this.#see(subject, sight, isPinned),
    );
  }

  #see(subject: Subject, sight: Sight, isPinned: boolean): void {
    const { options, door } = this.#host;
    const { isRevealed, entrance, element } = subject;
    // Its own movement changes what the observer sees, so it is asked again at the end.
    if (entrance) return;
    // An entrance that moves would pull a fixed descendant away from its place.
    if (isRevealed === undefined || isPinned) {
      subject.wasSeen = sight !== 'out';
      this.#settle(subject, subject.wasSeen);
    } else if (sight === 'in') {
      if (!isRevealed && this.#awaitsKeyframes(subject)) return;
      subject.wasSeen = true;
      const group = door.group?.();
      const delayOf = (index: number, count: number): number =>
        group
          ? options.delay + group.delay + index * stepOf(group.step, count)
          : this.#delayOf(index, count);
      if (!isRevealed) {
        enterWith(group?.element ?? this, element, (index, count) =>
          this.#prepare(subject, delayOf(index, count), true),
        );
      }
    } else if (isRevealed && !native(element).matches(':focus-within')) {
      if (sight === 'out') batch(() => () => subject.watch && this.#settle(subject, false));
      else if (options.exit && !options.once && subject.wasSeen)
        batch(() => this.#prepare(subject, 0, false));
    }
    if (options.once && subject.wasSeen) subject.unwatch();
  }

  /** The `@keyframes` that it names may come later in the page. */
  #awaitsKeyframes({ element, watch }: Subject): boolean {
    const page = native(element).ownerDocument;
    if (native(page).readyState !== 'loading' || lookOf(element, this.#host.options.preset))
      return false;
    native(page).addEventListener('DOMContentLoaded', watch!.recheck, { once: true });
    return true;
  }

  #delayOf(index: number, count = this.#subjects.length): number {
    const { delay, stagger } = this.#host.options;
    return delay + Math.max(index, 0) * stepOf(stagger || 0, count);
  }

  #stage(subject: Subject): Entrance {
    const { preset, distance } = this.#host.options;
    return new Entrance(this.#host, subject.element, {
      option: 'preset',
      preset,
      distance,
      timing: this.#timing,
    });
  }

  /** Reads what an entrance or exit needs, and gives the function that starts it. */
  #prepare(subject: Subject, delay: number, isIn: boolean): () => void {
    const entrance = this.#stage(subject);
    entrance.onMove = () => this.#draw(subject);
    entrance.onEnd = () => {
      this.#settle(subject, isIn);
      subject.watch?.recheck();
    };
    return () => {
      const host = this.#host;
      const isOvertaken =
        subject.entrance || subject.isRevealed === isIn || !this.#subjects.includes(subject);
      if (isOvertaken || host.isOff || host.isReduced) return;
      subject.entrance = entrance;
      subject.setHidden(false);
      this.#pace();
      subject.setRevealed(isIn);
      if (subject.entrance === entrance) entrance[isIn ? 'play' : 'leave'](delay);
    };
  }

  /** Ends any motion, and leaves the subject shown or waiting. */
  #settle(subject: Subject, isRevealed: boolean, isQuiet?: boolean): void {
    const wasMoving = !!subject.entrance;
    subject.endEntrance();
    subject.setHidden(!isRevealed && this.#host.options.preset !== 'none');
    subject.setRevealed(isRevealed, isQuiet);
    this.#draw(subject);
    if (wasMoving) this.#pace();
  }

  #hurry(event: Event): void {
    for (const subject of this.#subjects) {
      if (event.type === 'focusin' && !event.composedPath().includes(subject.element)) continue;
      subject.wasSeen = true;
      this.#settle(subject, true);
      if (this.#host.options.once) subject.unwatch();
    }
  }

  /** Shows the moment that a sequence asks for. */
  #seek(ms: number, isPlaying: boolean): void {
    const { duration } = this.#timing;
    this.#isSequencePlaying = isPlaying;
    this.#subjects.forEach((subject, index) => {
      const time = ms - this.#delayOf(index);
      // What the visitor saw before the script came sits out its first turn.
      if (subject.isRevealed === undefined) subject.sitsOut = isOnScreen(subject.element);
      subject.sitsOut &&= time < duration;
      const isHeld = subject.sitsOut || native(subject.element).matches(':focus-within');
      if (time >= duration || isHeld) return this.#settle(subject, true);
      if (time <= 0) return this.#settle(subject, false);
      subject.setHidden(false);
      (subject.entrance ??= this.#stage(subject)).seek(time);
      subject.setRevealed(true);
      this.#draw(subject);
    });
    this.#pace();
  }

  /** Keeps `data-moving` true, and asks for frames only if someone needs the progress. */
  #pace(): void {
    const host = this.#host;
    let isMoving = false;
    for (const { entrance } of this.#subjects) {
      if (!entrance) continue;
      isMoving ||= !!entrance.onEnd || this.#isSequencePlaying;
      entrance.playhead.watched = !!this.#name || host.channels.progress.isWatched;
      entrance.playhead.moveTo(host.clock);
    }
    host.setMoving(isMoving);
  }

  #draw(subject: Subject): void {
    const host = this.#host;
    const name = this.#name;
    const isChild = subject.element !== host.element;
    if (name && isChild) host.styles.set(subject.element, name, round(subject.progress));
    if (name && (!isChild || host.options.target)) host.write(name, round(this.#progress));
    host.channels.progress.notify();
  }
}

export const revealOnViewEffect: Effect<typeof options, 'progress'> = {
  tag: 'reveal-on-view',
  options,
  channels: ['progress'],
  bare: 'preset',
  create: (host) => new Reveal(host),
};

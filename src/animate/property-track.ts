import type { Stop } from '../values/signal.js';
import type { Handle } from './handle.js';
import { handleOf } from './handles.js';
import type { Segment, State } from './segment.js';

/** All that one animation does to one key of one subject. */
export class PropertyTrack {
  readonly handle: Handle;
  readonly property: string | undefined;
  readonly restore: Stop;
  /** A later animation has taken the key over. */
  isLost = false;
  /** Earliest first. */
  readonly #segments: Segment[] = [];

  constructor(
    readonly subject: object,
    readonly key: string,
  ) {
    this.handle = handleOf(subject);
    this.property = this.handle.propertyOf?.(key);
    this.restore = this.handle.save(key);
  }

  get line(): Segment['line'] {
    return this.#segments.length > 1 ? undefined : this.#segments[0].line;
  }

  add(segment: Segment): void {
    this.#segments.push(segment);
    this.#segments.sort((first, second) => first.start - second.start);
  }

  /** The segment that began last has its way. */
  stateAt(time: number): State {
    const segments = this.#segments;
    let index = segments.length - 1;
    while (index && segments[index].start > time) index--;
    return segments[index].stateAt(time);
  }
}

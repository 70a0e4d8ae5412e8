import type { Stop } from '../values/signal.js';
import type { Handle } from './handle.js';
import { handleOf } from './handles.js';
import type { Segment, State } from './segment.js';

/** All that one animation does to one key of one subject. */
export class Lane {
  readonly handle: Handle;
  readonly property: string | undefined;
  readonly restore: Stop;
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

  add(segment: Segment): void {
    this.#segments.push(segment);
    this.#segments.sort((first, second) => first.start - second.start);
  }

  /** The segment that began last has its way. */
  stateAt(time: number): State {
    const segments = this.#segments;
    return (segments.findLast(({ start }) => start <= time) ?? segments[0]).stateAt(time);
  }
}

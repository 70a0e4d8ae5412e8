import { watchIntersection, type Watch } from './intersections.js';

type Entry = IntersectionObserverEntry;

/** One box, and the latest report on it from each of its observers. */
export class ObservedBox {
  readonly #watches: Watch[];
  #entries: (Entry | undefined)[];

  constructor(
    readonly box: Element,
    configs: IntersectionObserverInit[],
    onReport: () => void,
  ) {
    this.#entries = configs.map(() => undefined);
    this.#watches = configs.map((config, index) =>
      watchIntersection(box, config, (entry) => {
        this.#entries[index] = entry;
        onReport();
      }),
    );
  }

  get hasReported(): boolean {
    return this.#entries.every(Boolean);
  }

  /** The report of the observer that sees furthest. */
  get entry(): Entry {
    return this.#entries.at(-1)!;
  }

  recheck(): void {
    this.#entries.fill(undefined);
    for (const watch of this.#watches) watch.recheck();
  }

  stop(): void {
    for (const watch of this.#watches) watch.stop();
  }
}

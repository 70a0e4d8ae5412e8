import { writeLater } from '../../dom/batch.js';
import { features } from '../../dom/feature-registry.js';
import { isLoaded } from '../../dom/tree/load.js';
import { cssValue } from '../../options/list-kinds.js';
import type { HostOf } from '../../runtime/host.js';
import { useCssAim, type AimCause } from '../../wiring/aim.js';
import type { Value } from '../../wiring/value-output.js';
import type { options } from './options.js';

export interface TargetEvents {
  /** What it follows has moved. */
  onFollow(): void;
  /** Its `--spring-to` has changed, in a way that is no reason to move. */
  onJump(): void;
}

/** Where a spring is to go: to what it follows, else its `to`, else its own `--spring-to`. */
export class Target {
  /** What it follows may be taking its own first value, which is no reason to move. */
  isSourceStarting = false;
  readonly #host: HostOf<typeof options>;
  readonly #events: TargetEvents;
  #source: 'option' | 'follow' | 'unread css' | 'css' = 'option';
  #followed?: () => Value;
  #aimed?: Value;

  constructor(host: HostOf<typeof options>, events: TargetEvents) {
    this.#host = host;
    this.#events = events;
  }

  get value(): Value {
    const { to, from } = this.#host.options;
    return this.#followed?.() ?? to ?? this.#aimed ?? from ?? 0;
  }

  get isKnown(): boolean {
    return this.#source !== 'unread css';
  }

  get isFollowed(): boolean {
    return this.#source === 'follow';
  }

  /** Finds its source. `isFirst` says that the spring has yet to take a value. */
  apply(isFirst: boolean): void {
    const host = this.#host;
    this.#followed = features.follow?.useFollow(host, this.#events.onFollow);
    if (this.#followed) {
      // A source that is parsed after its follower gives the place to start from.
      if (!this.isFollowed && (isFirst || !isLoaded())) this.#awaitSource();
      this.#source = 'follow';
    } else if (host.options.to !== undefined) this.#source = 'option';
    else {
      useCssAim(host, ['--spring-to'], cssValue, ([value], cause) => this.#aim(value, cause));
      if (this.#source !== 'css') this.#source = 'unread css';
    }
  }

  #awaitSource(): void {
    this.isSourceStarting = true;
    writeLater(() => {
      this.#host.apply();
      this.isSourceStarting = false;
    });
  }

  #aim(value: Value | undefined, cause: AimCause): void {
    const { from } = this.#host.options;
    // The 0 that it holds with no target and no `from` is no place to travel from to a colour.
    const isFirstWord =
      (this.#aimed ?? from) === undefined &&
      typeof value === 'string' &&
      !/^[-+]?[\d.]+[a-z%]*$|^calc\(/i.test(value);
    this.#aimed = value;
    if (this.#source === 'unread css') this.#source = 'css';
    if (cause === 'hiding' || isFirstWord || (cause === 'arrival' && from === undefined))
      this.#events.onJump();
    this.#host.apply();
  }
}

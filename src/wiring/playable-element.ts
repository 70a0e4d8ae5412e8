import { elementFor, type EffectElement, type ElementClass } from '../runtime/effect-element.js';
import type { Effect, EffectTable } from '../runtime/effect.js';
import type { Playable } from './trigger.js';

/** `elementFor`, with the methods of the tags that play. */
export function playableElementFor<
  Table extends EffectTable,
  Name extends string,
  Methods extends Playable,
  Value,
>(
  effect: Effect<Table, Name, Methods, Value>,
): new () => InstanceType<ElementClass<Table, Name, Methods, Value>> & Playable {
  const Base: new () => EffectElement<Name, Methods, Value> = elementFor(effect);
  class PlayableElement extends Base implements Playable {
    play(): Promise<void> {
      return this.methods?.play() ?? Promise.resolve();
    }

    pause(): void {
      this.methods?.pause();
    }

    stop(): void {
      this.methods?.stop();
    }

    finish(): void {
      this.methods?.finish();
    }
  }
  return PlayableElement as ReturnType<typeof playableElementFor<Table, Name, Methods, Value>>;
}

// All that the inspector needs from the other entries. Every copy of Springwire on a page shares it.
import type { Deferral } from './deferral.js';
import type { HostOf } from './host.js';

export const REGISTRY = /* @__PURE__ */ Symbol.for('springwire.registry');

/** @shared */
export interface Registry {
  running: Set<HostOf>;
  /** Effects that have not started, as they are far from the screen. */
  far: Set<Deferral>;
  warnings: WeakMap<Element, Set<string>>;
}

export const registry = (): Registry =>
  ((globalThis as { [REGISTRY]?: Registry })[REGISTRY] ??= {
    running: new Set(),
    far: new Set(),
    warnings: new WeakMap(),
  });

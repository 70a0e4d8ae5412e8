import type { Axis } from '../../dom/layout/axes.js';
import { Context } from '../../dom/tree/context.js';
import type { HostOf } from '../../runtime/host.js';

/** What a scene tells the layers inside it. */
export interface Scene {
  element: HTMLElement;
  axis: Axis;
  pages: number;
  /** Keeps a layer in its place. Call it from the layer's `apply`. */
  place(layer: PlacedHost): void;
}

export const scenes = /* @__PURE__ */ new Context<Scene>();

export interface Place {
  page: number;
  factor: number;
  sticky?: number[];
}

export type PlacedHost = HostOf & { options: Place };

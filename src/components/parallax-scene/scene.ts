import type { Axis } from '../../dom/layout/axes.js';
import { Context } from '../../dom/tree/context.js';

/** What a scene tells the layers inside it. */
export interface Scene {
  element: HTMLElement;
  axis: Axis;
  pages: number;
  /** The styles that put a layer in its place. A confined one may not lengthen the scene. */
  place(asked: Place, isConfined: boolean): Record<string, string>;
}

export const scenes = /* @__PURE__ */ new Context<Scene>();

export interface Place {
  page: number;
  factor: number;
  sticky?: number[];
}

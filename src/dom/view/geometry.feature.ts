// What is in view, where an observer alone cannot tell.
import { watchExactVisibility } from './exact-visibility.js';

export const geometry = { watch: watchExactVisibility };

declare module '../feature-registry.js' {
  interface Features {
    geometry: typeof geometry;
  }
}

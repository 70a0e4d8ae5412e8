// An effect that another effect, or an input, drives.
import { useFollow } from './follow.js';

export const follow = { useFollow };

declare module '../dom/feature-registry.js' {
  interface Features {
    follow: typeof follow;
  }
}

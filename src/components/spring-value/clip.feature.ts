// A spring that a sequence plays. It comes with the sequence.
import { SpringClip } from './clip.js';

export const clip = { SpringClip };

declare module '../../dom/feature-registry.js' {
  interface Features {
    clip: typeof clip;
  }
}

// A spring that moves more than a number in a custom property: lengths, colours, and what the compositor can run.
import { spaceOf } from '../../mixing/space.js';
import { offload } from './offload.js';

export const cssValues = { offload, spaceOf };

declare module '../../dom/feature-registry.js' {
  interface Features {
    cssValues: typeof cssValues;
  }
}

import { asFunction } from '../../runtime/function-form.js';
import { scrollTrackEffect } from './effect.js';

export { ScrollTrackElement } from './element.js';

/** A row that stays on screen while scrolling moves it sideways. */
export const scrollTrack = /* @__PURE__ */ asFunction(scrollTrackEffect);

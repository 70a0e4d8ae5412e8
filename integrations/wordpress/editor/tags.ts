// The keys that the panel writes. They are part of the stored format, so they can never change.
export const REVEAL = 'reveal-on-view';
export const TEXT = 'reveal-text';
export const COUNTER = 'tween-value';
export const PARALLAX = 'parallax-layer';

import { native } from '../../dom/native.js';

export const PARSED = 'DOMContentLoaded';

/** A server has none. */
export const hasPage = (): boolean => typeof document !== 'undefined';

/** Calls back on an event of the page, or at once if it is a step of loading that has passed. */
export function whenReady(type: string, callback: () => void): void {
  const { readyState } = native(document);
  const isLoad = type === 'load';
  if (isLoad ? readyState === 'complete' : type === PARSED && readyState !== 'loading') callback();
  // Captured on the window, it also hears what is sent to the document, but `load` of each image too.
  else addEventListener(type, callback, !isLoad);
}

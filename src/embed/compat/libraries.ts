import { createAos, type Aos } from './aos.js';
import { hasPage } from './ready.js';
import { createWow, type WowClass } from './wow.js';

const COMPAT = Symbol.for('springwire.compat');

interface Libraries {
  AOS: Aos;
  WOW: WowClass;
}

/** One pair of globals serves a page: one that had both libraries now has this code twice. */
export function sharedLibraries(): Libraries {
  const libraries = { AOS: createAos(), WOW: createWow() };
  if (!hasPage()) return libraries;
  if (COMPAT in document) return globalThis as unknown as Libraries;
  Object.assign(document, { [COMPAT]: true });
  return Object.assign(globalThis, libraries);
}

// dist/springwire.compat.js: takes the place of aos.js and wow.js.
import { createAos } from './embed/compat/aos.js';
import { createWow } from './embed/compat/wow.js';

const COMPAT = Symbol.for('springwire.compat');

// A page that had both libraries now has this script twice.
if (typeof document !== 'undefined' && !(COMPAT in document)) {
  Object.assign(document, { [COMPAT]: true });
  Object.assign(globalThis, { AOS: createAos(), WOW: createWow() });
}

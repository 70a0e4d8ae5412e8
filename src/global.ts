// dist/springwire.min.js: every tag, and the API on `globalThis.Springwire`.
import './define.js';
import * as api from './index.js';

// An element with this id is a property of `window` too, but not its own.
if (!Object.hasOwn(globalThis, 'Springwire')) Object.assign(globalThis, { Springwire: api });

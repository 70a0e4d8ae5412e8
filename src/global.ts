// dist/springwire.min.js: every tag, and the API on `globalThis.Springwire`.
import './define.js';
import * as api from './index.js';

const globals = globalThis as { Springwire?: object };

// An element with this id is a property of `window` too, but not its own.
if (!Object.hasOwn(globals, 'Springwire')) globals.Springwire = {};
const own = globals.Springwire!;

// The loader may have been here first, and so may another copy, whose API then stays.
if (!('animate' in own)) Object.assign(own, api, { load: async () => own });
